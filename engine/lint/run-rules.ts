import type { EnabledRule, ResolvedConfig } from "../config/config.js";
import type { Range } from "../source/ast.js";
import { dominantLineEnd } from "../source/line-table.js";
import { RULE_LABEL, isTiming, timed } from "../timing.js";
import type { Crashes } from "./crashes.js";
import type { Listener, Listening } from "./dispatch.js";
import { PluginAdapter } from "./plugin-adapter.js";
import type { Problem } from "./problem.js";
import { Report, type Reporter } from "./report.js";
import { type RuleContext, isLayoutRule } from "./rule.js";
import { selectorOf } from "./selectors.js";
import type { Subject } from "./subject.js";

/** The file that is being linted, apart from its text. */
export interface LintTarget {
  readonly filename: string;
  readonly physicalFilename: string;
  readonly cwd: string;
  readonly config: ResolvedConfig;
}

export interface RuleRun {
  readonly subject: Subject;
  readonly target: LintTarget;
  /** Every rule that is on for this text; `runRules` may be given a part of them. */
  readonly enabledRules: readonly EnabledRule[];
  readonly crashes: Crashes;
}

/** Markdown has nodes with no place, and asking for one is a common way for a rule to throw. */
function placeOf(node: unknown, { sourceCode }: Subject): Range {
  try {
    return (node ? sourceCode.getRange(node as never) : undefined) ?? [0, 0];
  } catch {
    return [0, 0];
  }
}

function timing(ruleId: string, call: Listener["call"]): Listener["call"] {
  return (...args) => timed(RULE_LABEL + ruleId, () => call(...args));
}

/** Runs `rules` in one traversal. A rule that throws loses its reports, and the others go on. */
export function runRules(
  { subject, target, enabledRules, crashes }: RuleRun,
  rules: readonly EnabledRule[],
): Problem[] {
  if (rules.length === 0) return [];
  const {
    filename,
    physicalFilename,
    cwd,
    config: { settings, project },
  } = target;
  const { sourceCode, languageOptions } = subject as unknown as RuleContext;
  const onCrash = crashes.handlerFor(subject);
  const lineEnd = dominantLineEnd(subject.text);
  const optionsOf = (ruleId: string): unknown[] | undefined => enabledRules.find(({ id }) => id === ruleId)?.options;
  const lintedFiles = (): readonly string[] => project.lintedFiles();
  const adapter = new PluginAdapter(subject);
  const problems: Problem[] = [];
  const listeners: Listener[] = [];

  const owners = rules.map(enabled => {
    const { id, rule, options } = enabled;
    const [native, layout] = [rule.native === true, isLayoutRule(rule)];
    const owner: Listening = {};
    const reporter: Reporter = {
      enabled,
      fixer: subject.fixer,
      source: subject,
      lineEnd,
      ruleId: id,
      native,
      layout,
      meta: layout && subject.trustsLayoutType ? { ...rule.meta, fixable: "whitespace" } : rule.meta,
      onLateError: (error, range) => onCrash(id, error, range),
    };
    const context: RuleContext = {
      id,
      options,
      sourceCode,
      languageOptions,
      settings,
      filename,
      physicalFilename,
      cwd,
      optionsOf,
      lintedFiles,
      report(descriptor) {
        problems.push(new Report(reporter, descriptor));
      },
    };
    try {
      const given = (native ? context : adapter.contextFrom(context)) as RuleContext<string, never>;
      const returned = isTiming() ? timed(RULE_LABEL + id, () => rule.create(given)) : rule.create(given);
      if (!returned) throw new TypeError("`create` must return an object of listeners.");
      for (const key in returned) {
        const listener = returned[key];
        if (!listener) continue;
        const call: Listener["call"] = native ? listener : adapter.listenerFrom(key, listener);
        listeners.push({ selector: selectorOf(key), call: isTiming() ? timing(id, call) : call, owner });
      }
    } catch (error) {
      owner.failure = { error };
    }
    return owner;
  });

  timed("traverse", () => subject.traverse(listeners));

  const dropped = new Set<string | null>();
  for (const [index, { failure, skipped }] of owners.entries()) {
    if (!failure && !skipped) continue;
    const { id } = rules[index];
    dropped.add(id);
    if (failure) onCrash(id, failure.error, placeOf(failure.node, subject));
    else crashes.skipped.add(id);
  }
  return dropped.size === 0 ? problems : problems.filter(({ ruleId }) => !dropped.has(ruleId));
}
