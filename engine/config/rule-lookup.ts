import type { Rule } from "../lint/rule.js";
import { didYouMean } from "../nearest-name.js";
import { UserError } from "../user-error.js";
import type { ResolvedConfig } from "./config.js";

type RuleSources = Pick<ResolvedConfig, "plugins" | "coreRules">;

/** `@scope/plugin/rule` belongs to `@scope/plugin`, and `plugin/group/rule` to `plugin`. */
export function splitRuleId(id: string): [plugin: string | undefined, name: string] {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  return slash < 0 ? [undefined, id] : [id.slice(0, slash), id.slice(slash + 1)];
}

export function findRule(id: string, { plugins, coreRules }: RuleSources): Rule | "unavailable" | undefined {
  const [plugin, name] = splitRuleId(id);
  if (plugin === undefined) return coreRules.get(name);
  const rules = plugins[plugin]?.rules;
  const rule = rules && !(name in Object.prototype) ? rules[name] : undefined;
  // Rules were once a bare function, with the schema as a property.
  if (typeof rule === "function") return { meta: { fixable: "code", schema: (rule as { schema?: object }).schema ?? false }, create: rule } as Rule;
  return rule as Rule | undefined;
}

export function unknownRule(id: string, { plugins, coreRules }: RuleSources): UserError {
  const [plugin] = splitRuleId(id);
  if (plugin !== undefined && !plugins[plugin]) {
    return new UserError(`Rule "${id}" needs the plugin "${plugin}", which the config does not list in "plugins".${didYouMean(plugin, Object.keys(plugins))}`);
  }
  const candidates = plugin === undefined ? coreRules.names() : Object.keys(plugins[plugin].rules ?? {}).map(name => `${plugin}/${name}`);
  return new UserError(`There is no rule "${id}".${didYouMean(id, candidates)}`);
}
