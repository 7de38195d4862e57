import { findRule } from "../engine/config/rule-lookup.js";
import { didYouMean } from "../engine/nearest-name.js";
import { UserError } from "../engine/user-error.js";
import type { Project } from "./project.js";

/** Refuses a choice that can match no suggestion. Call it once the project has found its files. */
export function checkSuggestions({ options: { suggestions = [] }, usedConfigs }: Project): void {
  for (const { ruleId, kind } of suggestions) {
    const rule = [...usedConfigs.keys()]
      .map(config => findRule(ruleId, config))
      .find(found => typeof found === "object");
    if (!rule) continue;
    if (!rule.meta?.hasSuggestions) {
      const remedy = rule.meta?.fixable ? ` Apply its fixes with: fixpoint fix --only ${ruleId}` : "";
      throw new UserError(`The rule "${ruleId}" makes no suggestions.${remedy}`);
    }
    const ids = Object.keys(rule.meta.messages ?? {});
    if (kind !== undefined && !/^\d+$/u.test(kind) && !ids.includes(kind.replace(/#\d+$/u, ""))) {
      throw new UserError(
        `The rule "${ruleId}" has no suggestion "${kind}".${didYouMean(kind, ids)} Its message ids are: ${ids.join(", ")}.`,
      );
    }
  }
}
