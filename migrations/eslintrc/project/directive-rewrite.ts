import type { Severity } from "../../../engine/config/config.js";
import { type Edit, applyEdits } from "../../../engine/fix/fix.js";
import type { Range } from "../../../engine/source/ast.js";
import type { Directive } from "../../../engine/source/directives.js";
import type { LegacyBehaviour } from "../legacy/legacy-behaviour.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import type { Behaviour } from "../model/behaviour.js";
import { LIST_RULE, declaredDefaults, explicitDefaults } from "../model/default-options.js";
import { mismatchesOf } from "../model/differences.js";
import { CHANGED_DEFAULTS, REMOVED_RULES, pinnedSetting } from "../model/rule-changes.js";
import { inlineSettings, switchedRules } from "./directive-rules.js";
import type { SourceFile } from "./source-file.js";

const NARROWEST_LINE_LIMIT = 80;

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
  const [, open, close] = /^(\W*)[^]*?(\s*(?:\*\/|-->)?)$/u.exec(text.slice(...comment.range))!;
  const content = `${label} ${body}${justification && ` -- ${justification}`}`.replaceAll("*/", "*\\/");
  return { range: comment.range, text: open + content + close };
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

/** A comment that grows must not draw a finding of its own. */
function fitsOneLine(label: string, body: string, { rules }: Behaviour): boolean {
  return !rules["max-len"]?.[0] || `/* ${label} ${body} */`.length <= NARROWEST_LINE_LIMIT;
}

const printSetting = (setting: unknown): string =>
  JSON.stringify(setting, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/gu, "")
    .replace(/\n */gu, " ");

function* ruleEdits(source: SourceFile, old: Behaviour, { localRules }: LegacyProject): Generator<Edit> {
  const configuredLater = new Set<string>();
  // Of two comments for one rule, the last used to win; now the second is an error.
  for (const directive of source.directives.toReversed()) {
    const switched = switchedRules(directive);
    const current = switched.filter(id => !REMOVED_RULES.has(id)).map(id => localRules.newId(id));
    if (current.join() !== switched.join()) {
      yield replaceDirective(source.text, directive, directive.label, current.join(", "));
    }
    const settings = inlineSettings(directive) ?? [];
    const keyOf = (id: string): string => `${source.sectionOf(directive)} ${id}`;
    const kept = settings
      .filter(([id]) => !REMOVED_RULES.has(id) && !configuredLater.has(keyOf(id)))
      .map(([id, severity, given]) => [
        localRules.newId(id),
        rewrittenSetting(localRules.newId(id), severity, given, old),
      ]);
    for (const [id] of settings) configuredLater.add(keyOf(id));
    if (JSON.stringify(kept) === JSON.stringify(settings.map(([id, , given]) => [id, given]))) continue;
    const parts = kept.map(([id, setting]) => `${id}: ${printSetting(setting)}`);
    const lineEnd = source.text.includes("\r\n") ? "\r\n" : "\n";
    const separator = fitsOneLine("eslint", parts.join(", "), old) ? ", " : `,${lineEnd}  `;
    yield replaceDirective(source.text, directive, "eslint", parts.join(separator));
  }
}

/** The names for a `global` comment that does for this file what its environments did; undefined where none can. */
function globalsComment(source: SourceFile, plain: Behaviour, withEnvs: Behaviour): string | undefined {
  const changed = mismatchesOf(plain, withEnvs).filter(
    ({ aspect, path }) => aspect === "globals" && source.uses(path[0], withEnvs),
  );
  if (changed.length > 0 && source.envDirectives.length === 0) return undefined;
  if (!changed.every(({ was, path }) => was === "off" && source.onlyReads(path[0]))) return undefined;
  const names = changed
    .map(({ path: [name], now }) => (now === "writable" ? `${name}:writable` : name))
    .sort()
    .join(", ");
  return fitsOneLine("global", names, withEnvs) ? names : undefined;
}

interface Rewrite {
  /** With the byte-order mark. */
  readonly text: string;
  /** What the config has to give this file, where its `eslint-env` comments did more than a `global` comment can. */
  readonly needs?: LegacyBehaviour;
}

export type Rewrites = ReadonlyMap<SourceFile, Rewrite>;

function rewriteFile(project: LegacyProject, source: SourceFile): Rewrite {
  const plain = project.behaviourOf(source.path);
  if (plain.linterOptions.noInlineConfig || source.directives.length + source.envs.length === 0) {
    return { text: source.bom + source.text };
  }
  const withEnvs = project.behaviourOf(source.path, source.envs);
  const names = withEnvs === plain ? "" : globalsComment(source, plain, withEnvs);
  const envEdits = source.envDirectives.map((directive, i) =>
    replaceDirective(source.text, directive, "global", i === 0 ? (names ?? "") : ""),
  );
  const edits = [...envEdits, ...ruleEdits(source, plain, project)].sort((a, b) => a.range[0] - b.range[0]);
  // Two removals may both take the space between them.
  const apart = edits.map(({ range: [start, end], text }, i): Edit => ({
    range: [Math.max(start, edits[i - 1]?.range[1] ?? 0), end],
    text,
  }));
  const text = source.bom + applyEdits(source.text, apart);
  if (names === undefined) return { text, needs: withEnvs };
  const sameLanguage =
    withEnvs === plain
    || mismatchesOf(plain, withEnvs).every(({ aspect }) => aspect === "globals" || aspect === "rules");
  return sameLanguage
    ? { text }
    : { text, needs: { ...withEnvs, env: plain.env, globals: plain.globals, driftedGlobals: plain.driftedGlobals } };
}

/** Each file with the comments that ESLint 10 reads differently rewritten. */
export function rewriteDirectives(project: LegacyProject, sources: readonly SourceFile[]): Rewrites {
  return new Map(sources.map(source => [source, rewriteFile(project, source)]));
}
