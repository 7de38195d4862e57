import type { Rule } from "../../engine/lint/rule.js";
import { NEVER_INFERRED } from "./conventions.js";
import { RuleInquiry } from "./rule-inquiry.js";
import type { SampleFile } from "./sample.js";
import { Trials } from "./trials.js";
import type { Verdict } from "./verdict.js";

/** What the sample says of each rule that has a fix and can be voted on, in the order of their names. */
export function inferRules(rules: Iterable<[string, Rule]>, sample: readonly SampleFile[]): Verdict[] {
  const eligible = [...rules]
    .filter(([id, { meta }]) => meta?.fixable && !NEVER_INFERRED.has(id))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const inquiries = eligible.map(([id, rule]) => new RuleInquiry(id, rule, sample).verdict());
  return new Trials().conduct(inquiries).filter(verdict => verdict !== undefined);
}
