import { type LanguageOptions, ecmaYear } from "../source/language-options.js";
import { UserError, messageOf } from "../user-error.js";
import { validateLanguageOptions } from "./config-schema.js";
import type { Config, EnabledRule, ResolvedConfig } from "./config.js";
import { findRule, unknownRule } from "./rule-lookup.js";
import { resolveOptions } from "./rule-options.js";

export type RuleChoice = Pick<ResolvedConfig, "coreRules" | "ruleFilter">;

function resolveLanguageOptions(options: NonNullable<Config["languageOptions"]>): LanguageOptions {
  try {
    validateLanguageOptions(options);
  } catch (error) {
    throw new UserError(`Invalid "languageOptions": ${messageOf(error)}`);
  }
  return { ...options, ecmaVersion: ecmaYear(options.ecmaVersion), sourceType: options.sourceType ?? "module", parserOptions: options.parserOptions ?? {} };
}

/** Turns the merged blocks into what the linter runs. Only rules that are on get loaded. */
export function resolveConfig(merged: Config, choice: RuleChoice): ResolvedConfig {
  const { language, processor, plugins = {}, settings = {}, linterOptions = {}, languageOptions = {} } = merged;
  const rules = (merged.rules ?? {}) as ResolvedConfig["rules"];
  const sources = { plugins, coreRules: choice.coreRules };
  const enabledRules: EnabledRule[] = [];
  const skippedRules: string[] = [];
  for (const [id, [severity, ...given]] of Object.entries(rules)) {
    if (severity === 0 || choice.ruleFilter?.(id) === false) continue;
    const rule = findRule(id, sources);
    if (!rule) throw unknownRule(id, sources);
    if (rule === "unavailable") skippedRules.push(id);
    else enabledRules.push({ id, rule, severity, options: resolveOptions(id, rule, given) });
  }
  return {
    ...choice, language, processor, plugins, settings, linterOptions, rules, enabledRules, skippedRules,
    languageOptions: resolveLanguageOptions(languageOptions),
  };
}
