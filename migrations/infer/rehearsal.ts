import { enableRule } from "../../engine/config/enable-rule.js";
import type { EnabledRule } from "../../engine/config/config.js";
import { type FixOutcome, fixText } from "../../engine/lint-text.js";
import type { LintTarget } from "../../engine/lint/run-rules.js";
import { type SampleFile, within } from "./sample.js";
import type { Verdict } from "./verdict.js";

const REHEARSED_CHARACTERS = 150_000;

/** Fixes a text in memory with the rules that are on, beside the target's own. */
export function fixWith(verdicts: readonly Verdict[], text: string, target: LintTarget): FixOutcome {
  const inferred = verdicts
    .filter(({ outcome }) => outcome === "on")
    .map(({ ruleId, options }) => enableRule(ruleId, 2, options, target.config) as EnabledRule);
  const enabledRules = [...target.config.enabledRules, ...inferred];
  return fixText(text, { ...target, config: { ...target.config, enabledRules, allowInlineConfig: false } });
}

/** Fixes a part of the sample in memory. Wherever the fixes do not settle, the rule with the least evidence is left off. */
export function withoutConflicts(verdicts: readonly Verdict[], sample: readonly SampleFile[]): Verdict[] {
  let kept = [...verdicts];
  for (const { source, target } of within(REHEARSED_CHARACTERS, sample, file => file.source.text.length)) {
    for (;;) {
      const restless = fixWith(kept, source.text, target).withheld.filter(({ kind }) => kind === "unstable");
      // Only the rule that reports the text as it stands is withheld; its opponent is named in the reason.
      const named = new Set(restless.flatMap(({ reason }) => reason.split(" ")));
      const [weakest] = kept
        .filter(({ ruleId, outcome }) => outcome === "on" && named.has(ruleId))
        .sort((a, b) => a.evidence.agreeing - b.evidence.agreeing);
      if (!weakest) break;
      kept = kept.map(verdict => (verdict === weakest ? { ...verdict, outcome: "conflict" } : verdict));
    }
  }
  return kept;
}
