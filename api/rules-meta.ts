import { findRule } from "../engine/config/rule-lookup.js";
import type { RuleMeta } from "../engine/lint/rule.js";
import type { LintResult } from "./lint-result.js";
import type { Project } from "./project.js";

/** The `meta` of each rule that the results mention. */
export function rulesMetaOf(project: Project, results: readonly LintResult[]): Record<string, RuleMeta> {
  const ids = new Set(
    results.flatMap(({ messages, suppressedMessages }) =>
      [...messages, ...suppressedMessages].flatMap(({ ruleId }) => ruleId ?? []),
    ),
  );
  const configs = [...project.usedConfigs.keys()];
  return Object.fromEntries(
    [...ids].flatMap(id => {
      const rule = configs.map(config => findRule(id, config)).find(found => typeof found === "object");
      return rule?.meta ? [[id, rule.meta]] : [];
    }),
  );
}
