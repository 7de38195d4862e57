import { severityOf } from "../../../engine/config/config-schema.js";
import type { Severity } from "../../../engine/config/config.js";
import { splitRuleId } from "../../../engine/config/rule-lookup.js";
import { type Edit, applyEdits } from "../../../engine/fix/fix.js";
import { type Directive, commentParser } from "../../../engine/source/directives.js";
import type { Rule } from "../../../engine/lint/rule.js";
import type { Range } from "../../../engine/source/ast.js";
import type { LegacyBehaviour } from "../legacy/legacy-behaviour.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import type { Behaviour } from "../model/behaviour.js";
import { mismatchesOf } from "../model/differences.js";
import { CHANGED_DEFAULTS, LIST_RULE, REMOVED_RULES, explicitDefaults, pinnedSetting } from "../model/rule-changes.js";
import type { SourceFile } from "./source-file.js";

const NARROWEST_LINE_LIMIT = 80;

/** The settings of an `eslint` comment; undefined for any other comment, and for one that ESLint rejects. */
export function inlineSettings({ label, value }: Directive): [id: string, severity: Severity, given: unknown][] | undefined {
  const parsed = label === "eslint" ? commentParser().parseJSONLikeConfig(value) : undefined;
  try {
    return parsed?.ok ? Object.entries(parsed.config).map(([id, given]) => [id, severityOf([given].flat()[0], id), given]) : undefined;
  } catch {
    return undefined;
  }
}

export function switchedRules({ label, value }: Directive): string[] {
  return /^eslint-(?:disable|enable)/u.test(label) ? Object.keys(commentParser().parseListConfig(value)) : [];
}

/** The default options that a plugin's rule declares. */
export function declaredDefaults(ruleId: string, { plugins }: Behaviour): readonly unknown[] | undefined {
  const [plugin, name] = splitRuleId(ruleId);
  return (plugins[plugin ?? ""]?.rules?.[name] as Rule | undefined)?.meta?.defaultOptions;
}

/** The comment with the space around it; with its line, where it has one to itself. */
function removalRange(text: string, [start, end]: Range): Range {
  const lineStart = start === 0 ? 0 : text.lastIndexOf("\n", start - 1) + 1;
  const before = text.slice(lineStart, start);
  const after = /^[ \t]*(\r?\n|$)?([ \t]*\r?\n)?/u.exec(text.slice(end))!;
  const [gap, lineEnd, blankLine = ""] = after;
  if (lineEnd === undefined) return [start, end + gap.length];
  if (before.trim() !== "") return [lineStart + before.trimEnd().length, end];
  // Two blank lines in a row, or one at the top, would be new findings.
  const followsBlank = /(?:^|\n[ \t]*\r?\n)$/u.test(text.slice(0, lineStart));
  return [lineStart, end + gap.length - (followsBlank ? 0 : blankLine.length)];
}

/** Gives a directive a new body, or removes it when the body is empty. */
function replaceDirective(text: string, { comment, justification }: Directive, label: string, body: string): Edit {
  if (body === "") return { range: removalRange(text, comment.range), text: "" };
  const content = `${label} ${body}${justification && ` -- ${justification}`}`;
  return { range: comment.range, text: comment.type === "Line" ? `// ${content}` : `/* ${content.replaceAll("*/", "*\\/")} */` };
}

/** In ESLint 8 a bare severity in a comment reset the rule's options; now it keeps them, so the defaults are spelled out. */
function rewrittenSetting(id: string, severity: Severity, given: unknown, old: Behaviour): unknown {
  if (severity === 0) return given;
  const [level, ...options] = [given].flat();
  const inherited = old.rules[id]?.slice(1) ?? [];
  if (options.length > 0 || (inherited.length === 0 && !CHANGED_DEFAULTS.has(id))) return pinnedSetting(id, given);
  if (LIST_RULE.test(id)) return "off";
  const defaults = explicitDefaults(id, inherited, declaredDefaults(id, old));
  return defaults ? [level, ...defaults] : given;
}

function* ruleEdits({ text, directives }: SourceFile, old: Behaviour): Generator<Edit> {
  const configuredLater = new Set<string>();
  // Of two comments for one rule, the last used to win; now the second is an error.
  for (const directive of directives.toReversed()) {
    const switched = switchedRules(directive);
    if (switched.some(id => REMOVED_RULES.has(id))) {
      yield replaceDirective(text, directive, directive.label, switched.filter(id => !REMOVED_RULES.has(id)).join(", "));
    }
    const settings = inlineSettings(directive) ?? [];
    const kept = settings.filter(([id]) => !REMOVED_RULES.has(id) && !configuredLater.has(id))
      .map(([id, severity, given]) => [id, rewrittenSetting(id, severity, given, old)]);
    for (const [id] of settings) configuredLater.add(id);
    if (JSON.stringify(kept) === JSON.stringify(settings.map(([id, , given]) => [id, given]))) continue;
    const body = kept.map(
      ([id, setting]) =>
        `${id}: ${JSON.stringify(setting, null, 1)
          .replace(/(?<=\[)\n *|\n *(?=\])/gu, "")
          .replace(/\n */gu, " ")}`,
    );
    yield replaceDirective(text, directive, "eslint", body.join(", "));
  }
}

/** The names for a `global` comment that does for this file what its environments did; undefined where none can. */
function globalsComment(source: SourceFile, plain: Behaviour, withEnvs: Behaviour): string | undefined {
  const changed = mismatchesOf(plain, withEnvs).filter(({ aspect, path }) => aspect === "globals" && source.uses(path[0], withEnvs));
  if (!changed.every(({ was, path }) => was === "off" && source.onlyReads(path[0]))) return undefined;
  const names = changed.map(({ path: [name], now }) => (now === "writable" ? `${name}:writable` : name)).sort().join(", ");
  return withEnvs.rules["max-len"]?.[0] && `/* global ${names} */`.length > NARROWEST_LINE_LIMIT ? undefined : names;
}

interface Rewrite {
  /** With the byte-order mark. */
  readonly text: string;
  /** What the config has to give this file, where its `eslint-env` comments did more than a `global` comment can. */
  readonly needs?: LegacyBehaviour;
}

export type Rewrites = ReadonlyMap<SourceFile, Rewrite>;

function rewriteFile(project: LegacyProject, source: SourceFile, editable: boolean): Rewrite {
  const plain = project.behaviourOf(source.path);
  if (plain.linterOptions.noInlineConfig || source.directives.length === 0) return { text: source.bom + source.text };
  const withEnvs = project.behaviourOf(source.path, source.envs);
  const names = withEnvs === plain ? "" : editable ? globalsComment(source, plain, withEnvs) : undefined;
  const envEdits = source.directives.filter(({ label }) => label === "eslint-env")
    .map((directive, i) => replaceDirective(source.text, directive, "global", i === 0 ? (names ?? "") : ""));
  const edits = [...envEdits, ...ruleEdits(source, plain)].sort((a, b) => a.range[0] - b.range[0]);
  // Two removals may both take the space between them.
  const apart = edits.map(({ range: [start, end], text }, i): Edit => ({
    range: [Math.max(start, edits[i - 1]?.range[1] ?? 0), end],
    text,
  }));
  const text = source.bom + applyEdits(source.text, apart);
  if (names === undefined) return { text, needs: withEnvs };
  const sameLanguage =
    withEnvs === plain || mismatchesOf(plain, withEnvs).every(({ aspect }) => aspect === "globals" || aspect === "rules");
  return sameLanguage
    ? { text }
    : { text, needs: { ...withEnvs, env: plain.env, globals: plain.globals, driftedGlobals: plain.driftedGlobals } };
}

/** Each file with the comments that ESLint 10 reads differently rewritten. Without `editable`, the config takes over all it can. */
export function rewriteDirectives(project: LegacyProject, sources: readonly SourceFile[], editable = true): Rewrites {
  return new Map(sources.map(source => [source, rewriteFile(project, source, editable)]));
}
