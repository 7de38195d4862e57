import type { Config, CoreRules, RuleSetting } from "../../../engine/config/config.js";
import { isRecord } from "../../../engine/config/deep-merge.js";
import { semver } from "../project/manifest.js";
import { CHANGED_DEFAULTS } from "./rule-changes.js";

/** The first ESLint that accepts each of these rules' pins. Before it, the old behaviour is the only one or the default. */
const PIN_KNOWN_SINCE = {
  "no-constant-condition": "9.3.0",
  "no-inner-declarations": "9.0.0",
  "no-shadow-restricted-names": "9.26.0",
};

function unpinned(ruleId: string, setting: RuleSetting): RuleSetting {
  const { option, 8: pinned } = CHANGED_DEFAULTS.get(ruleId)!;
  if (!Array.isArray(setting)) return setting;
  const last: unknown = setting.at(-1);
  // The pin is the only option in the object of each of these rules.
  if (!isRecord(last) || last[option] !== pinned) return setting;
  return (ruleId === "no-constant-condition" ? [setting[0], {}] : setting.slice(0, -1)) as unknown as RuleSetting;
}

/** A converted config for a run that borrows rules from the project's ESLint, which may still be version 8. */
export function forInstalledEslint(configs: Config[], version: string | undefined, coreRules: CoreRules): Config[] {
  const tooNew = Object.entries(PIN_KNOWN_SINCE)
    .filter(([id, since]) => version && semver().lt(version, since) && coreRules.get(id) === "unavailable")
    .map(([id]) => id);
  return configs.map(config => {
    const changed = tooNew.filter(id => config.rules?.[id]).map(id => [id, unpinned(id, config.rules![id]!)]);
    return changed.length > 0 ? { ...config, rules: { ...config.rules, ...Object.fromEntries(changed) } } : config;
  });
}
