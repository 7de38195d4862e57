import type { Step } from "../engine/landing/change-set.js";

export const LAYOUT_STEP: Step = { title: "Fix the layout", isLayout: true };
export const COMMENT_STEP: Step = { title: "Add disable comments" };

/** Returns a function that gives each rule its one step. */
export function ruleSteps(titleOf: (ruleId: string) => string): (ruleId: string) => Step {
  const steps = new Map<string, Step>();
  return ruleId => steps.get(ruleId) ?? steps.set(ruleId, { title: titleOf(ruleId) }).get(ruleId)!;
}
