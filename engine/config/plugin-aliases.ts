import { byWritingOrder, mergeRuleSetting } from "./config-schema.js";
import type { Plugin, ResolvedConfig } from "./config.js";
import { splitRuleId } from "./rule-lookup.js";

type RuleSettings = ResolvedConfig["rules"];

// A wrapper or a second installed copy is another object, with the same name and version.
function isSamePlugin(a: Plugin, b: Plugin): boolean {
  return (
    a === b
    || (a.rules !== undefined && a.rules === b.rules)
    || (a.meta?.name !== undefined && a.meta.name === b.meta?.name && a.meta.version === b.meta.version)
  );
}

/** Spells a rule id with the first of the names that its plugin is registered under. */
export function ruleKeyFor(plugins: Record<string, Plugin>): (ruleId: string) => string {
  const names = Object.keys(plugins);
  const firstNames = new Map(
    names.map(name => [name, names.find(other => isSamePlugin(plugins[other], plugins[name]))!]),
  );
  if (names.every(name => firstNames.get(name) === name)) return ruleId => ruleId;
  return ruleId => {
    const [plugin, name] = splitRuleId(ruleId);
    return plugin === undefined ? ruleId : `${firstNames.get(plugin) ?? plugin}/${name}`;
  };
}

/** Where one rule is set under several ids, keeps the id written last, which inherits options as under one name. */
export function mergeAliasedRules(rules: RuleSettings, ruleKey: (ruleId: string) => string): RuleSettings {
  const ids = Object.keys(rules);
  if (ids.every(id => ruleKey(id) === id)) return rules;
  const merged = { ...rules };
  const latestIds = new Map<string, string>();
  for (const id of ids.sort((a, b) => byWritingOrder(rules[a], rules[b]))) {
    const earlier = latestIds.get(ruleKey(id));
    latestIds.set(ruleKey(id), id);
    if (earlier === undefined) continue;
    merged[id] = mergeRuleSetting(id, merged[earlier], rules[id]);
    delete merged[earlier];
  }
  return merged;
}
