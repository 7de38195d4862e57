import { UserError } from "../user-error.js";
import type { EnabledRule, ResolvedConfig } from "./config.js";
import { type RuleSources, findRule, splitRuleId, unknownRule } from "./rule-lookup.js";
import { resolveOptions } from "./rule-options.js";
import { translatedMessages } from "./translations.js";

type Setup = RuleSources & Pick<ResolvedConfig, "language" | "locale" | "settings">;

function checkLanguage(id: string, supported: readonly string[], { language, pluginLanguage, plugins }: Setup): void {
  const [plugin = "", name] = pluginLanguage ? splitRuleId(language!) : ["js", "js"];
  const { namespace, name: packageName } = plugins[plugin]?.meta ?? {};
  const spellings = [plugin, namespace, packageName].flatMap(prefix => [`${prefix}/${name}`, `${prefix}/*`]);
  if (supported.some(entry => entry === "*" || spellings.includes(entry))) return;
  throw new UserError(
    `Rule "${id}" is for ${supported.join(", ")}, and is on for a file in ${plugin}/${name}. Limit its block with "files".`,
  );
}

/** Loads a rule and checks its options. Undefined for a built-in rule in a language that it cannot read. */
export function enableRule(
  id: string,
  severity: 1 | 2,
  given: readonly unknown[],
  setup: Setup,
): EnabledRule | "unavailable" | undefined {
  const rule = findRule(id, setup);
  if (!rule) throw unknownRule(id, setup);
  if (rule === "unavailable") return rule;
  if (rule.native && setup.pluginLanguage) return undefined;
  if (rule.meta?.languages) checkLanguage(id, rule.meta.languages, setup);
  const messages = setup.locale ? translatedMessages(id, rule, setup.locale, setup.settings) : undefined;
  return { id, rule, severity, options: resolveOptions(id, rule, given), messages };
}
