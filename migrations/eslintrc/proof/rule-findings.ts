import type { CoreRules } from "../../../engine/config/config.js";
import { splitRuleId } from "../../../engine/config/rule-lookup.js";
import type { Rule } from "../../../engine/lint/rule.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import type { Behaviour } from "../model/behaviour.js";
import { lacksSchema, needsFixup } from "../model/old-plugins.js";
import { REMOVED_RULES, capitalizedRules } from "../model/rule-changes.js";
import type { Finding } from "./findings.js";

function lostFixup({ elements }: LegacyProject, id: string, was: unknown, now: unknown): boolean {
  const plugin = elements.map(({ plugins }) => plugins?.[id]).find(Boolean);
  const createOf = (rule: unknown): unknown => (rule as Rule).create ?? rule;
  return plugin !== undefined && createOf(was) === createOf(now) && needsFixup(plugin.original!, plugin.filePath!);
}

/** The rules that are on, and that ESLint 10 could not run. */
export function* unrunnableRules(
  project: LegacyProject,
  old: Behaviour,
  flat: Behaviour,
  coreRules: CoreRules,
): Generator<Finding> {
  for (const [id, [severity, ...options]] of Object.entries(flat.rules)) {
    const [plugin, name] = splitRuleId(id);
    if (severity === 0 || REMOVED_RULES.has(id) || (plugin === undefined && coreRules.get(id))) continue;
    const [was, now] = [old, flat].map(({ plugins }) => plugins[plugin ?? ""]?.rules?.[name]);
    if (!was && !now) {
      yield {
        cause: `rule ${id} does not exist, which now stops ESLint`,
        remedy: "Take it out of the old config, or add its plugin.",
      };
    } else if (!now) {
      yield {
        cause: `rule ${id} is on, but no plugin "${plugin}" that has it is registered`,
        remedy: "Add the plugin under plugins for these files.",
      };
    } else if (was && lostFixup(project, plugin!, was, now)) {
      yield {
        cause: `plugin "${plugin}" calls methods that ESLint 10 no longer has`,
        remedy: "Wrap it in fixupPluginRules from @eslint/compat, or update it.",
      };
    } else if (options.length > 0 && lacksSchema(now)) {
      yield {
        cause: `rule ${id} has options but no schema, so ESLint 10 rejects them`,
        remedy: "Give the rule a meta.schema, or update its plugin.",
      };
    }
  }
}

/** ESLint 10 checks every block, even one whose setting a later block replaces. */
export function severityFindings(blocks: readonly unknown[]): Finding[] {
  return capitalizedRules(blocks).map(id => ({
    cause: `the severity of ${id} has capital letters, which now stops ESLint`,
    remedy: "Write it in lower case.",
  }));
}
