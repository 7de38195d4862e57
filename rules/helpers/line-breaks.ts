import type { FixResult } from "../../engine/fix/fix.js";
import type { MessageData, RuleContext } from "../../engine/lint/rule.js";
import type { Range, Ranged, Token } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";

export type Reporting<MessageId extends string> = Pick<RuleContext<MessageId>, "sourceCode" | "report">;

export const COMMENT_IN_THE_WAY = Object.freeze({ refusal: "a comment is in the way" });

/** Makes `filler` all that lies between two tokens, unless a comment is there. */
export function replaceGap(source: SourceCode, left: Ranged, right: Ranged, filler: string): FixResult {
  return source.commentsExistBetween(left, right) ? COMMENT_IN_THE_WAY : { range: [left.range[1], right.range[0]], text: filler };
}
