import type { Config, ResolvedConfig } from "../engine/config/config.js";

/** All that applies to one file, as a single block. As JSON it gives plugins and parsers by name. */
export interface CalculatedConfig extends Config {
  toJSON(): unknown;
}

function nameOf(owner: unknown): string | undefined {
  if (typeof owner !== "object" || owner === null) return owner as string | undefined;
  const { meta, ...top } = owner as { meta?: { name?: string; version?: string }; name?: string; version?: string };
  const { name, version } = meta?.name ? meta : top;
  return name && (version ? `${name}@${version}` : name);
}

export function calculatedConfigOf(config: ResolvedConfig): CalculatedConfig {
  const { language, languageOptions, linterOptions, plugins, processor, settings } = config;
  const rules = { ...config.rules };
  for (const { id, severity, options } of config.enabledRules) rules[id] = [severity, ...options];
  const block = { language, languageOptions, linterOptions, plugins, processor, settings, rules } as Config;
  return Object.defineProperty(block as CalculatedConfig, "toJSON", {
    value: () => ({
      ...block,
      languageOptions: { ...languageOptions, parser: nameOf(languageOptions.parser) },
      plugins: Object.entries(plugins).map(([prefix, plugin]) => [prefix, nameOf(plugin)].filter(Boolean).join(":")),
      processor: Array.isArray(processor) ? processor.map(nameOf) : nameOf(processor),
    }),
  });
}
