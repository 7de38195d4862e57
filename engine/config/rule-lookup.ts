import type { Rule } from "../lint/rule.js";
import { didYouMean } from "../nearest-name.js";
import { UserError } from "../user-error.js";
import type { Plugin, ResolvedConfig } from "./config.js";

export type RuleSources = Pick<ResolvedConfig, "plugins" | "coreRules" | "project" | "pluginLanguage">;

/** `@scope/plugin/rule` belongs to `@scope/plugin`, and `plugin/group/rule` to `plugin`. */
export function splitRuleId(id: string): [plugin: string | undefined, name: string] {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  return slash < 0 ? [undefined, id] : [id.slice(0, slash), id.slice(slash + 1)];
}

function findCoreRule(
  name: string,
  { coreRules, project, pluginLanguage }: RuleSources,
): Rule | "unavailable" | undefined {
  const own = coreRules.get(name);
  // Built-in rules read only JavaScript, while ESLint's `eol-last` also serves YAML.
  return typeof own === "object" && !pluginLanguage ? own : (project.eslint.rule(name) ?? own);
}

export function findRule(id: string, sources: RuleSources): Rule | "unavailable" | undefined {
  const [plugin, name] = splitRuleId(id);
  if (plugin === undefined) return findCoreRule(name, sources);
  const rule =
    name in Object.prototype
      ? undefined
      : (sources.plugins[plugin]?.rules?.[name] as (Rule & { schema?: object }) | undefined);
  // Rules were once a bare function, and had their schema beside `create`.
  if (typeof rule === "function") {
    return { meta: { fixable: "code", schema: (rule as { schema?: object }).schema ?? false }, create: rule };
  }
  if (rule && typeof rule.create !== "function") throw new UserError(`Rule "${id}" has no \`create\` function.`);
  return rule?.schema && !rule.meta?.schema
    ? { meta: { ...rule.meta, schema: rule.schema }, create: rule.create.bind(rule) }
    : rule;
}

/** Does not load a plugin's rule, nor ESLint for a rule that it is known to have. */
export function ruleExists(id: string, { plugins, coreRules, project }: RuleSources): boolean {
  const [plugin, name] = splitRuleId(id);
  if (plugin === undefined) return (coreRules.get(name) ?? project.eslint.rule(name)) !== undefined;
  const rules = plugins[plugin]?.rules ?? {};
  return !(name in Object.prototype) && (name in rules || rules[name] !== undefined);
}

function missingMember(
  kind: "rule" | "language" | "processor",
  id: string,
  plugins: Record<string, Plugin>,
): UserError {
  const [plugin] = splitRuleId(id);
  if (plugin !== undefined && !plugins[plugin]) {
    const hint = didYouMean(plugin, Object.keys(plugins));
    return new UserError(
      `The ${kind} "${id}" needs the plugin "${plugin}", which the config does not list in "plugins".${hint}`,
    );
  }
  const candidates = Object.entries(plugins).flatMap(([prefix, members]) =>
    Object.keys(members[`${kind}s`] ?? {}).map(name => `${prefix}/${name}`),
  );
  return new UserError(
    `There is no ${kind} "${id}".${didYouMean(id, kind === "processor" ? [...candidates, "passthrough"] : candidates)}`,
  );
}

export function unknownRule(id: string, { plugins, coreRules }: Pick<RuleSources, "plugins" | "coreRules">): UserError {
  return id.includes("/")
    ? missingMember("rule", id, plugins)
    : new UserError(`There is no rule "${id}".${didYouMean(id, coreRules.names())}`);
}

/** The language or processor that an id such as `json/jsonc` names. */
export function pluginMember(kind: "language" | "processor", id: string, plugins: Record<string, Plugin>): unknown {
  const [plugin = "", name] = splitRuleId(id);
  const member = name in Object.prototype ? undefined : plugins[plugin]?.[`${kind}s`]?.[name];
  if (!member) throw missingMember(kind, id, plugins);
  return member;
}
