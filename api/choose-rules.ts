import type { Config, ResolvedConfig, RuleSetting } from "../engine/config/config.js";
import { findRule, splitRuleId, unknownRule } from "../engine/config/rule-lookup.js";
import { didYouMean } from "../engine/nearest-name.js";
import { UserError } from "../engine/user-error.js";
import { builtinRules } from "../rules/builtin-rules.js";
import { presets } from "../rules/presets.js";
import { coreRules } from "./core-rules.js";
import type { RunOptions } from "./run-options.js";

type Rules = NonNullable<Config["rules"]>;

const SCRIPT_FILES = ["**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}"];

const partsOf = (setting: RuleSetting | undefined): readonly unknown[] =>
  Array.isArray(setting) ? setting : [setting ?? "off"];

const settingsOf = (id: string, blocks: readonly Config[]): (readonly unknown[])[] =>
  blocks.map(block => partsOf(block?.rules?.[id]));

const turnsOn = (id: string, blocks: readonly Config[]): boolean =>
  settingsOf(id, blocks).some(([severity]) => severity !== 0 && severity !== "off");

function presetNamed(name: string): Config {
  if (Object.hasOwn(presets, name)) return presets[name as keyof typeof presets];
  const names = Object.keys(presets);
  throw new UserError(`There is no preset "${name}".${didYouMean(name, names)} The presets are: ${names.join(", ")}.`);
}

/** Presets go under the project's blocks, and add only the rules that those do not turn on themselves. */
export function withPresets(blocks: readonly Config[], names: readonly string[]): Config[] {
  const added = names
    .map(presetNamed)
    .map(({ name, rules = {} }): Config => ({
      name,
      files: SCRIPT_FILES,
      rules: Object.fromEntries(Object.entries(rules).filter(([id]) => !turnsOn(id, blocks))),
    }));
  return [...added, ...blocks];
}

/** Turns on each built-in rule of `only` that no block does, with the options that a preset gives it. */
export function withOnlyRules(blocks: readonly Config[], only: readonly string[]): Config[] {
  const rules: Rules = {};
  for (const id of only.filter(name => builtinRules.has(name) && !turnsOn(name, blocks))) {
    const [, ...options] =
      settingsOf(id, [...Object.values(presets), ...blocks]).findLast(setting => setting.length > 1) ?? [];
    rules[id] = ["error", ...options];
  }
  return Object.keys(rules).length > 0 ? [...blocks, { name: "--only", files: SCRIPT_FILES, rules }] : [...blocks];
}

/** The rules that the run asks for by name. */
export function namedRules({ only = [], suggestions = [] }: RunOptions): string[] {
  return [...new Set([...only, ...suggestions.map(({ ruleId }) => ruleId)])];
}

export function ruleFilterOf({ only = [], skip = [] }: RunOptions): ResolvedConfig["ruleFilter"] {
  if (only.length === 0 && skip.length === 0) return undefined;
  return id => (only.length === 0 || only.includes(id)) && !skip.includes(id);
}

/** Refuses a name in `only` or `skip` that is a rule for none of the run's files, and one in `only` that is never on. */
export function checkRuleNames(options: RunOptions, configs: readonly ResolvedConfig[]): void {
  const [only, skip] = [namedRules(options), options.skip ?? []];
  if (configs.length === 0) return;
  for (const id of [...only, ...skip].filter(name => !builtinRules.has(name))) {
    if (!configs.some(config => findRule(id, config))) {
      const [plugin = ""] = splitRuleId(id);
      throw unknownRule(id, configs.find(({ plugins }) => plugin in plugins) ?? { ...configs[0], coreRules });
    }
    if (only.includes(id) && !configs.some(({ rules }) => rules[id]?.[0])) {
      throw new UserError(
        `The config does not turn on "${id}" for these files. Turn it on with: --rule "${id}: error"`,
      );
    }
  }
}
