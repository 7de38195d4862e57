import type { Config, Plugin } from "../engine/config/config.js";
import { isRecord } from "../engine/config/deep-merge.js";
import { lazyPackage } from "../engine/lazy-package.js";
import { didYouMean } from "../engine/nearest-name.js";
import { UserError, messageOf } from "../engine/user-error.js";
import { coreRules } from "./core-rules.js";

const configHelpers = lazyPackage<typeof import("@eslint/config-helpers")>("@eslint/config-helpers");

type Nested<Item> = Item | readonly Nested<Item>[];

export interface ConfigWithExtends extends Config {
  /** Blocks to put before this one, for its files. A string such as `"js/recommended"` names a config of one of its plugins. */
  extends?: readonly (string | Nested<Config>)[];
}

/** Flattens its arguments into a list of blocks and expands `extends`, as ESLint's function of this name does. */
export function defineConfig(...blocks: Nested<ConfigWithExtends>[]): Config[] {
  try {
    return configHelpers().defineConfig(...(blocks as never[])) as Config[];
  } catch (error) {
    throw new UserError(`defineConfig: ${messageOf(error)}`);
  }
}

export interface PluginDefinition extends Omit<Plugin, "meta" | "rules" | "configs"> {
  /** `namespace` is the prefix of its rules. Without it, `eslint-plugin-shop` gets `shop`. */
  meta: { name: string; version: string; namespace?: string };
  rules?: Record<string, { meta?: object; create(context: never): object }>;
  /** In these, the plugin's own rules, languages and processors need no prefix, and `plugins` need not list it. */
  configs?: Record<string, Config | readonly Config[]>;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- these must fit the config types of both ESLint and fixpoint */
type PortableConfig = Record<string, any>;
type PortableRule = { meta?: any; create(context: any): any };
/* eslint-enable @typescript-eslint/no-explicit-any */

export type DefinedPlugin<Definition extends PluginDefinition> = Omit<Definition, "meta" | "rules" | "configs"> & {
  meta: Required<PluginDefinition["meta"]>;
  rules: Record<keyof Definition["rules"], PortableRule>;
  configs: {
    [Name in keyof Definition["configs"]]: Definition["configs"][Name] extends readonly unknown[]
      ? PortableConfig[]
      : PortableConfig;
  };
};

const namespaceOf = (name: string): string =>
  name.replace(/^(@[^/]+)\/eslint-plugin$/u, "$1").replace(/^(@[^/]+\/)?eslint-plugin-/u, "$1");

function withOwnNames(block: Config, plugin: Plugin, namespace: string, configName: string): Config {
  // A block with nothing but `ignores` is a global ignore, which any other key would undo.
  if (Object.keys(block).every(key => key === "ignores" || key === "name" || key === "basePath") && block.ignores) {
    return block;
  }
  const prefixed = <Name>(name: Name, members: object = {}): Name | string =>
    typeof name === "string" && Object.hasOwn(members, name) ? `${namespace}/${name}` : name;
  const rules = Object.entries(block.rules ?? {}).map(([name, setting]) => {
    const id = prefixed(name, plugin.rules);
    if (id.includes("/") || [...coreRules.names()].includes(id)) return [id, setting];
    throw new UserError(
      `definePlugin: the config "${configName}" names "${id}", which is no rule.${didYouMean(id, Object.keys(plugin.rules ?? {}))}`,
    );
  });
  const processorOf = (entry: unknown): unknown =>
    isRecord(entry) && "processor" in entry
      ? { ...entry, processor: prefixed(entry.processor, plugin.processors) }
      : prefixed(entry, plugin.processors);
  const { language, processor } = block;
  return {
    name: `${namespace}/${configName}`,
    ...block,
    plugins: { ...block.plugins, [namespace]: plugin },
    ...(block.rules && { rules: Object.fromEntries(rules) }),
    ...(language && { language: prefixed(language, plugin.languages) }),
    ...(processor && {
      processor: (Array.isArray(processor)
        ? processor.map(processorOf)
        : processorOf(processor)) as Config["processor"],
    }),
  };
}

/** Makes a plugin that both fixpoint and ESLint accept, whose configs bring it along. */
export function definePlugin<Definition extends PluginDefinition>(definition: Definition): DefinedPlugin<Definition> {
  const { meta, rules = {}, configs = {} } = definition ?? {};
  if (!meta?.name || typeof meta.name !== "string" || !meta.version || typeof meta.version !== "string") {
    throw new UserError(
      'definePlugin needs `meta` with a name and a version, as in { meta: { name: "eslint-plugin-shop", version: "1.0.0" } }.',
    );
  }
  const { namespace = namespaceOf(meta.name) } = meta;
  const plugin = {
    ...definition,
    meta: { ...meta, namespace },
    rules,
    configs: {} as Record<string, Config | Config[]>,
  };
  for (const [name, config] of Object.entries(configs)) {
    const complete = (block: Config): Config => withOwnNames(block, plugin, namespace, name);
    plugin.configs[name] = Array.isArray(config) ? config.flat(Infinity).map(complete) : complete(config as Config);
  }
  return plugin as unknown as DefinedPlugin<Definition>;
}
