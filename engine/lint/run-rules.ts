import type { EnabledRule, ResolvedConfig } from "../config/config.js";
import { Fixer } from "../fix/fixer.js";
import type { Node, Range } from "../source/ast.js";
import { dominantLineEnd } from "../source/line-table.js";
import type { SourceCode } from "../source/source-code.js";
import { type Listener, type Listening, dispatch } from "./dispatch.js";
import type { Problem } from "./problem.js";
import { Report, type Reporter } from "./report.js";
import { type ReportDescriptor, type RuleContext, isLayoutRule } from "./rule.js";
import { selectorOf } from "./selectors.js";

/** The file that is being linted, apart from its text. */
export interface LintTarget {
  readonly filename: string;
  readonly physicalFilename: string;
  readonly cwd: string;
  readonly config: ResolvedConfig;
}

export type CrashHandler = (ruleId: string, error: unknown, range: Range) => void;

export interface RuleRun {
  readonly source: SourceCode;
  readonly target: LintTarget;
  /** Every rule that is on for this text; `runRules` may be given a part of them. */
  readonly enabledRules: readonly EnabledRule[];
  readonly onCrash: CrashHandler;
}

/** `report(node, [loc], message, data, fix)`, which old plugins still use. */
function positionalDescriptor([node, ...rest]: unknown[]): ReportDescriptor {
  const [loc, message, data, fix] = typeof rest[0] === "string" ? [undefined, ...rest] : rest;
  return { node, loc, message, data, fix } as ReportDescriptor;
}

/** Runs `rules` in one traversal. A rule that throws loses its reports, and the others go on. */
export function runRules({ source, target, enabledRules, onCrash }: RuleRun, rules: readonly EnabledRule[]): Problem[] {
  if (rules.length === 0) return [];
  if (rules.some(({ rule }) => !rule.native)) source.complete();
  const { filename, physicalFilename, cwd, config: { settings } } = target;
  const fixer = new Fixer(source);
  const lineEnd = dominantLineEnd(source.text);
  const optionsOf = (ruleId: string): unknown[] | undefined => enabledRules.find(({ id }) => id === ruleId)?.options;
  const problems: Problem[] = [];
  const listeners: Listener[] = [];

  const owners = rules.map(enabled => {
    const { id, rule, options } = enabled;
    const owner: Listening = {};
    const reporter: Reporter = {
      enabled, fixer, source, lineEnd, ruleId: id, meta: rule.meta, native: rule.native === true, layout: isLayoutRule(rule),
      onLateError: (error, range) => onCrash(id, error, range),
    };
    const context: RuleContext = {
      id, options, sourceCode: source, languageOptions: source.languageOptions, settings, filename, physicalFilename, cwd, optionsOf,
      report(...args: unknown[]) {
        problems.push(new Report(reporter, args.length === 1 ? (args[0] as ReportDescriptor) : positionalDescriptor(args)));
      },
    };
    try {
      const returned = rule.create(context as RuleContext<string, never>);
      if (!returned) throw new TypeError("`create` must return an object of listeners.");
      for (const key in returned) {
        if (returned[key]) listeners.push({ selector: selectorOf(key), call: returned[key] as (node: Node) => void, owner });
      }
    } catch (error) {
      owner.failure = { error };
    }
    return owner;
  });

  dispatch(source.tree, listeners, source.visitorKeys);

  const crashed = new Set<string | null>();
  for (const [index, { failure }] of owners.entries()) {
    if (!failure) continue;
    crashed.add(rules[index].id);
    onCrash(rules[index].id, failure.error, failure.node?.range ?? [0, 0]);
  }
  return crashed.size === 0 ? problems : problems.filter(({ ruleId }) => !crashed.has(ruleId));
}
