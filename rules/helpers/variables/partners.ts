import type { FixResult } from "../../../engine/fix/fix.js";
import type { RuleContext } from "../../../engine/lint/rule.js";
import type { Ranged } from "../../../engine/source/ast.js";
import { perFile } from "../../../engine/source/per-file.js";
import type { SourceCode } from "../../../engine/source/source-code.js";

export type PartnerContext = Pick<RuleContext, "sourceCode" | "optionsOf">;

const directivesOf = perFile(source =>
  source.comments.flatMap(comment => {
    const [, action, list] =
      /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?:\s+([^]*))?$/u.exec(comment.value) ?? [];
    const rules =
      list
        ?.split(/(?:^|\s)--/u)[0]
        .split(/[\s,]+/u)
        .filter(Boolean) ?? [];
    return action ? [{ action, rules, start: comment.range[0], line: source.lineOf(comment.range[1]) }] : [];
  }),
);

/** Whether a comment turns the rule off at the place. A fix that does the work of several reports must leave such a place alone. */
export function isSilenced(source: SourceCode, ruleId: string, { range: [offset] }: Ranged): boolean {
  let isOff = false;
  for (const { action, rules, start, line } of directivesOf(source)) {
    if (rules.length > 0 && !rules.includes(ruleId)) continue;
    if (action.endsWith("line")) {
      if (source.lineOf(offset) === line + (action === "disable-line" ? 0 : 1)) return true;
    } else if (start < offset) {
      isOff = action === "disable";
    }
  }
  return isOff;
}

/** The options of a rule whose work a fix may do along the way, which saves a pass. */
export function partnerOptions(context: PartnerContext, ruleId: string, place: Ranged): readonly unknown[] | undefined {
  const options = context.optionsOf(ruleId);
  return options && !isSilenced(context.sourceCode, ruleId, place) ? options : undefined;
}

const MOST_EDITS = 5000;

function partsOf(result: FixResult, parts: FixResult[] = []): FixResult[] {
  if (Array.isArray(result)) for (const item of result) partsOf(item, parts);
  else if (result) parts.push(result);
  return parts;
}

/** One fix that answers several reports. Each carries it, up to a limit, or n reports would cost n² edits. */
export function sharedFix(build: () => FixResult): () => FixResult {
  let parts: FixResult[] | undefined;
  let carriers = 0;
  return () => {
    parts ??= partsOf(build());
    return carriers++ * parts.length > MOST_EDITS ? null : parts;
  };
}
