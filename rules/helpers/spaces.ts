import type { RuleContext } from "../../engine/lint/rule.js";
import type { Ranged, Token } from "../../engine/source/ast.js";
import { isSpaced, setGap } from "./gaps.js";

export const SPACE_MESSAGES = {
  space: "Put a space {{side}} `{{token}}`.",
  "no-space": "Remove the space {{side}} `{{token}}`.",
};

export type SpaceContext = Pick<RuleContext<keyof typeof SPACE_MESSAGES>, "sourceCode" | "report">;

export interface Sides {
  before: boolean;
  after: boolean;
}

/**
 * Expects white space, or none, between `token` and its neighbour on one side. A line break counts as white space.
 * Unless `place` says otherwise, a missing space is reported at the token, and an unwanted one where it is.
 */
export function expectSpace(
  context: SpaceContext,
  token: Token,
  neighbor: Token,
  wanted: boolean,
  place?: Ranged,
): void {
  const source = context.sourceCode;
  const isBefore = neighbor.range[0] < token.range[0];
  const left = isBefore ? neighbor : token;
  const right = isBefore ? token : neighbor;
  if (isSpaced(source, left, right) === wanted) return;
  context.report({
    range: place?.range ?? (wanted ? token.range : [left.range[1], right.range[0]]),
    messageId: wanted ? "space" : "no-space",
    data: { side: isBefore ? "before" : "after", token: token.value },
    // With a comment in the gap, the new space goes on the token's side of it.
    fix: fixer =>
      wanted && !isBefore ? fixer.insertTextAfter(token, " ") : setGap(source, left, right, wanted ? " " : ""),
  });
}

/** `expectSpace`, where there is a neighbour and it is on the token's line. */
export function expectInlineSpace(
  context: SpaceContext,
  token: Token,
  neighbor: Token | undefined,
  wanted: boolean,
  place?: Ranged,
): void {
  if (neighbor === undefined) return;
  const source = context.sourceCode;
  const isInline =
    neighbor.range[0] < token.range[0] ? source.onSameLine(neighbor, token) : source.onSameLine(token, neighbor);
  if (isInline) expectSpace(context, token, neighbor, wanted, place);
}
