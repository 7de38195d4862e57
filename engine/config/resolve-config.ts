import type { Language } from "../languages/language.js";
import type { Processor, ProcessorSetting, ProcessorStep } from "../processors/processor.js";
import { type LanguageOptions, ecmaYear } from "../source/language-options.js";
import { UserError, messageOf } from "../user-error.js";
import { validateLanguageOptions } from "./config-schema.js";
import type { Config, EnabledRule, Plugin, Project, ResolvedConfig, RuleChoice } from "./config.js";
import { deepMerge, isRecord } from "./deep-merge.js";
import { enableRule } from "./enable-rule.js";
import { mergeAliasedRules, ruleKeyFor } from "./plugin-aliases.js";
import { pluginMember } from "./rule-lookup.js";

function resolveLanguage(id: unknown, plugins: Record<string, Plugin>): Language | undefined {
  if (id === undefined || id === "@/js" || id === "js/js") return undefined;
  if (typeof id !== "string") throw new UserError(`"language" must be a name such as "json/jsonc".`);
  return pluginMember("language", id, plugins) as Language;
}

function resolveLanguageOptions(
  options: NonNullable<Config["languageOptions"]>,
  language: Language | undefined,
): LanguageOptions {
  try {
    if (language) {
      const filled = deepMerge(language.defaultLanguageOptions, options) as Record<string, unknown>;
      language.validateLanguageOptions(filled);
      return (language.normalizeLanguageOptions?.(filled) ?? filled) as LanguageOptions;
    }
    validateLanguageOptions(options);
  } catch (error) {
    throw new UserError(`Invalid "languageOptions": ${messageOf(error)}`);
  }
  const { ecmaVersion, sourceType = "module", parserOptions = {} } = options as Partial<LanguageOptions>;
  return { ...options, ecmaVersion: ecmaYear(ecmaVersion), sourceType, parserOptions };
}

function resolveProcessors(setting: ProcessorSetting, plugins: Record<string, Plugin>): ProcessorStep[] {
  const entries: unknown[] = [setting].flat();
  if (entries.length === 0) {
    throw new UserError(
      `"processor" is an empty list, so nothing would be linted. Use "passthrough" for the file itself.`,
    );
  }
  return [...new Set(entries)].map(entry => {
    if (entry === "passthrough") return entry;
    const { processor: named, options } =
      isRecord(entry) && "processor" in entry ? entry : { processor: entry, options: undefined };
    const processor = (typeof named === "string" ? pluginMember("processor", named, plugins) : named) as
      Processor | undefined;
    if (typeof processor?.preprocess === "function" || typeof processor?.postprocess === "function") {
      return { processor, options };
    }
    throw new UserError(
      `A processor is a name, an object with \`preprocess\` and \`postprocess\`, or { processor, options }.`,
    );
  });
}

/** Turns the merged blocks into what the linter runs. Only rules that are on get loaded. */
export function resolveConfig(merged: Config, choice: RuleChoice, project: Project): ResolvedConfig {
  const { language, processor, plugins = {}, settings = {}, linterOptions = {}, languageOptions = {} } = merged;
  const ruleKey = ruleKeyFor(plugins);
  const pluginLanguage = resolveLanguage(language, plugins);
  const [enabledRules, skippedRules]: [EnabledRule[], string[]] = [[], []];
  const config: ResolvedConfig = {
    ...choice,
    project,
    language,
    pluginLanguage,
    processor,
    plugins,
    settings,
    linterOptions,
    ruleKey,
    enabledRules,
    skippedRules,
    rules: mergeAliasedRules((merged.rules ?? {}) as ResolvedConfig["rules"], ruleKey),
    languageOptions: resolveLanguageOptions(languageOptions, pluginLanguage),
    processorSteps: processor === undefined ? undefined : resolveProcessors(processor, plugins),
  };
  for (const [id, [severity, ...given]] of Object.entries(config.rules)) {
    if (severity === 0 || choice.ruleFilter?.(id) === false) continue;
    const enabled = enableRule(id, severity, given, config);
    if (enabled === "unavailable") skippedRules.push(id);
    else if (enabled) enabledRules.push(enabled);
  }
  return config;
}
