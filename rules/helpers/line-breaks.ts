import type { FixResult } from "../../engine/fix/fix.js";
import type { RuleContext } from "../../engine/lint/rule.js";
import type { Ranged, Token } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";

export const COMMENT_IN_THE_WAY = Object.freeze({ refusal: "a comment is in the way" });

/** Makes `filler` all that lies between two tokens, unless a comment is there. */
export function replaceGap(source: SourceCode, left: Ranged, right: Ranged, filler: string): FixResult {
  return source.commentsExistBetween(left, right)
    ? COMMENT_IN_THE_WAY
    : { range: [left.range[1], right.range[0]], text: filler };
}

export function isMultiline(source: SourceCode, { range }: Ranged): boolean {
  return !source.isOneLine(range[0], range[1]);
}

export const BRACKET_MESSAGES = {
  breakAfter: "Start a new line after `{{bracket}}`.",
  breakBefore: "Put `{{bracket}}` on a new line.",
  joinAfter: "Remove the line break after `{{bracket}}`.",
  joinBefore: "Remove the line break before `{{bracket}}`.",
};

export type Brackets = readonly [open: Token, close: Token];

export function breaksAfter(source: SourceCode, token: Token): boolean {
  return !source.onSameLine(token, source.getTokenAfter(token)!);
}

export function breaksBefore(source: SourceCode, token: Token): boolean {
  return !source.onSameLine(source.getTokenBefore(token)!, token);
}

/** Whether what the brackets hold, comments included, takes more than one line. */
export function holdsSeveralLines(source: SourceCode, [open, close]: Brackets): boolean {
  const [first, last] = [source.getTokenAfter(open, WITH_COMMENTS)!, source.getTokenBefore(close, WITH_COMMENTS)!];
  return first !== close && !source.isOneLine(first.range[0], last.range[1]);
}

/** Asks for a line break just inside each bracket, or for none. */
export function expectBracketBreaks(
  context: Pick<RuleContext<keyof typeof BRACKET_MESSAGES>, "sourceCode" | "report">,
  [open, close]: Brackets,
  wanted: boolean,
): void {
  const source = context.sourceCode;
  if (breaksAfter(source, open) !== wanted) {
    context.report({
      node: open,
      messageId: wanted ? "breakAfter" : "joinAfter",
      data: { bracket: open.value },
      fix: fixer =>
        wanted ? fixer.insertTextAfter(open, "\n") : replaceGap(source, open, source.getTokenAfter(open)!, ""),
    });
  }
  if (breaksBefore(source, close) !== wanted) {
    context.report({
      node: close,
      messageId: wanted ? "breakBefore" : "joinBefore",
      data: { bracket: close.value },
      fix: fixer =>
        wanted ? fixer.insertTextBefore(close, "\n") : replaceGap(source, source.getTokenBefore(close)!, close, ""),
    });
  }
}
