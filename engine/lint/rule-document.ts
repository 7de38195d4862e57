import { severityOf } from "../config/config-schema.js";
import type { EnabledRule } from "../config/config.js";
import { ruleExists } from "../config/rule-lookup.js";
import type { LineTable } from "../source/line-table.js";
import type { Crashes } from "./crashes.js";
import { type Document, type Phase, type Suppressed, phaseOf } from "./document.js";
import { InlineConfig } from "./inline-config.js";
import type { Problem } from "./problem.js";
import { type LintTarget, runRules } from "./run-rules.js";
import type { Subject } from "./subject.js";
import { Suppressions } from "./suppressions.js";
import { unusedDirectives } from "./unused-directives.js";

/** One text in any language, ready to be linted: its rules, and what its comments say of them. */
export class RuleDocument<Parsed extends Subject = Subject> implements Document {
  readonly text: string;
  readonly hasBOM: boolean;
  readonly suppressed: Suppressed[] = [];
  private readonly inline: InlineConfig;
  private readonly suppressions: Suppressions;
  private readonly hasPluginRules: boolean;
  private waiting: readonly EnabledRule[];
  /** The problems of rules that ran before their phase was asked for. */
  private early: Problem[] = [];
  /** The rules that found nothing, and would find nothing in any layout of this code. */
  private satisfied = new Set<string>();

  constructor(
    readonly subject: Parsed,
    private readonly target: LintTarget,
    private readonly crashes: Crashes,
  ) {
    this.text = subject.text;
    this.hasBOM = subject.hasBOM;
    this.inline = new InlineConfig(subject, target.config);
    this.suppressions = new Suppressions(this.inline.disableDirectives, subject, target.config.ruleKey);
    this.waiting = this.inline.enabledRules;
    this.hasPluginRules = this.waiting.some(({ rule }) => !rule.native);
    for (const id of this.inline.skippedRules) crashes.skipped.add(id);
    subject.prepare(this.hasPluginRules);
  }

  get lineTable(): LineTable {
    return this.subject.lineTable;
  }

  lint(phases: readonly Phase[]): Problem[] {
    const isAsked = ({ rule }: EnabledRule): boolean => phases.includes(phaseOf(rule));
    // Plugins' rules share state: one marks a variable as used, and another would remove it. So they run in one traversal,
    // with the built-in rules that read such marks, and before a trial parse can change what a type checker sees.
    const runsNow = (enabled: EnabledRule): boolean =>
      isAsked(enabled) || (this.hasPluginRules && (!enabled.rule.native || phaseOf(enabled.rule) !== "layout"));
    const {
      subject,
      target,
      crashes,
      inline: { enabledRules },
    } = this;
    const rules = this.waiting.filter(enabled => runsNow(enabled) && !crashes.has(enabled.id));
    this.waiting = this.waiting.filter(enabled => !runsNow(enabled));
    const reported = runRules({ subject, target, enabledRules, crashes }, rules);
    for (const { id, rule } of rules) {
      if (rule.meta?.ignoresLayout && !reported.some(({ ruleId }) => ruleId === id)) this.satisfied.add(id);
    }
    let problems = this.withoutSilenced(reported);

    if (this.hasPluginRules) {
      const asked = new Set<string | null>(enabledRules.filter(isAsked).map(({ id }) => id));
      const found = [...this.early, ...problems];
      problems = found.filter(({ ruleId }) => asked.has(ruleId));
      this.early = found.filter(({ ruleId }) => !asked.has(ruleId));
    }
    return phases.includes("report") ? [...this.commentProblems(), ...problems, ...this.unusedComments()] : problems;
  }

  restyles(previous: this): void {
    this.satisfied = new Set(previous.satisfied);
    this.waiting = this.waiting.filter(({ id }) => !this.satisfied.has(id));
  }

  private withoutSilenced(problems: Problem[], ruleOf = ({ ruleId }: Problem): string | null => ruleId): Problem[] {
    return this.suppressions.comments.length === 0
      ? problems
      : problems.filter(problem => {
          const comments = this.suppressions.silencing(problem, ruleOf(problem));
          if (comments.length > 0) {
            this.suppressed.push({ problem, justifications: comments.map(({ justification }) => justification) });
          }
          return comments.length === 0;
        });
  }

  private commentProblems(): Problem[] {
    const named = this.suppressions.comments.flatMap(({ switches, location }) =>
      switches.flatMap(({ ruleId }) => (ruleId ? { ruleId, location } : [])),
    );
    // `eslint-disable typo` must not silence the news that there is no such rule.
    return this.withoutSilenced(this.inline.problemsWith(named), ({ ruleId }) =>
      ruleId && ruleExists(ruleId, this.target.config) ? ruleId : null,
    );
  }

  /** The fix loop asks for the report phase last, so by now every rule has had its chance to use a comment. */
  private unusedComments(): Problem[] {
    const { config } = this.target;
    const { reportUnusedDisableDirectives: setting = config.origin === undefined } = config.linterOptions;
    const severity = severityOf(
      typeof setting === "boolean" ? Number(setting) : setting,
      "reportUnusedDisableDirectives",
    );
    if (severity === 0 || this.suppressions.comments.length === 0) return [];
    const idle = [
      ...config.skippedRules,
      ...this.inline.skippedRules,
      ...this.inline.enabledRules.map(({ id }) => id).filter(id => this.crashes.has(id)),
    ];
    const idleKeys = new Set(idle.map(config.ruleKey));
    return unusedDirectives(this.suppressions.comments, this.subject, severity, ruleId =>
      ruleId === null
        ? idleKeys.size === 0 && !config.ruleFilter
        : !idleKeys.has(config.ruleKey(ruleId)) && config.ruleFilter?.(ruleId) !== false && ruleExists(ruleId, config),
    );
  }
}
