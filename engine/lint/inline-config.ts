import { isDeepStrictEqual } from "node:util";
import { mergeRuleSetting, severityOf } from "../config/config-schema.js";
import type { EnabledRule, ResolvedConfig } from "../config/config.js";
import { enableRule } from "../config/enable-rule.js";
import { ruleExists, unknownRule } from "../config/rule-lookup.js";
import type { Location } from "../source/ast.js";
import type { DisableDirectives } from "../source/directives.js";
import { UserError } from "../user-error.js";
import type { Problem } from "./problem.js";
import type { Subject } from "./subject.js";

/** A file's config after its own comments have had their say. */
export class InlineConfig {
  enabledRules: readonly EnabledRule[];
  /** Rules that a comment turns on and that cannot be loaded here. */
  readonly skippedRules: string[] = [];
  readonly disableDirectives: DisableDirectives<unknown>["directives"] = [];
  private readonly problems: Problem[] = [];
  private readonly configured = new Set<string>();

  constructor(
    private readonly subject: Subject,
    private readonly config: ResolvedConfig,
  ) {
    const { sourceCode } = subject;
    this.enabledRules = config.enabledRules;
    if (config.allowInlineConfig === false) return;
    if (config.linterOptions.noInlineConfig) {
      for (const comment of sourceCode.getInlineConfigNodes?.() ?? []) {
        this.report(
          sourceCode.getLoc(comment as never),
          null,
          1,
          "This comment has no effect, since the config sets noInlineConfig.",
        );
      }
      return;
    }
    const inline = sourceCode.applyInlineConfig?.(config.origin !== undefined);
    const disabling = sourceCode.getDisableDirectives?.();
    this.disableDirectives = disabling?.directives ?? [];
    for (const { loc, ruleId, message } of [...(inline?.problems ?? []), ...(disabling?.problems ?? [])]) {
      this.reportMistake(loc, ruleId, message);
    }
    for (const {
      config: { rules },
      loc,
    } of inline?.configs ?? []) {
      for (const [ruleId, setting] of Object.entries(rules)) {
        try {
          if (config.ruleFilter?.(ruleId) !== false) this.apply(ruleId, setting, loc);
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          this.reportMistake(loc, ruleId, error.message);
        }
      }
    }
  }

  /** What is wrong with the comments. `named` are the rules that disable comments name, each with its comment. */
  problemsWith(named: Iterable<{ ruleId: string; location: Location }>): Problem[] {
    const { config } = this;
    for (const { ruleId, location } of config.origin === "preset" ? [] : named) {
      if (config.ruleFilter?.(ruleId) !== false && !ruleExists(ruleId, config)) {
        this.reportMistake(location, ruleId, unknownRule(ruleId, config).message);
      }
    }
    return this.problems;
  }

  private apply(id: string, setting: unknown, location: Location): void {
    const { config } = this;
    const key = config.ruleKey(id);
    const isSameRule = (other: string): boolean => config.ruleKey(other) === key;
    if (!ruleExists(id, config)) throw unknownRule(id, config);
    if (this.configured.has(key)) {
      return this.reportMistake(
        location,
        null,
        `An earlier comment already configures "${id}", so this one is ignored.`,
      );
    }
    const inherited = config.rules[Object.keys(config.rules).find(isSameRule) ?? id] as
      ResolvedConfig["rules"][string] | undefined;
    // Under an eslintrc, a bare severity in a comment resets the options.
    const [severity, ...given] = mergeRuleSetting(id, config.origin === "eslintrc" ? undefined : inherited, setting);
    const enabled = severity === 0 ? undefined : enableRule(id, severity, given, config);
    const replaced = this.enabledRules.find(rule => isSameRule(rule.id));
    this.configured.add(key);

    const unusedSeverity = severityOf(
      config.linterOptions.reportUnusedInlineConfigs ?? "off",
      "reportUnusedInlineConfigs",
    );
    const sameOptions =
      typeof enabled === "object"
        ? isDeepStrictEqual(enabled.options, replaced?.options)
        : isDeepStrictEqual(given, inherited?.slice(1) ?? []);
    if (unusedSeverity !== 0 && severity === (inherited?.[0] ?? 0) && sameOptions) {
      this.report(
        location,
        null,
        unusedSeverity,
        `This comment changes nothing for "${id}": the config already sets it that way.`,
      );
    }

    if (enabled === "unavailable") this.skippedRules.push(id);
    const kept = typeof enabled === "object" ? [enabled] : [];
    this.enabledRules = replaced
      ? this.enabledRules.flatMap(rule => (rule === replaced ? kept : rule))
      : [...this.enabledRules, ...kept];
  }

  private reportMistake(location: Location, ruleId: string | null, message: string): void {
    if (this.config.origin !== "preset") this.report(location, ruleId, 2, message);
  }

  private report(given: Location, ruleId: string | null, severity: 1 | 2, message: string): void {
    const { lineTable } = this.subject;
    const location = this.subject.standardLocation(given);
    this.problems.push({
      ruleId,
      severity,
      message,
      location,
      range: [lineTable.offsetOf(location.start), lineTable.offsetOf(location.end)],
    });
  }
}
