import type { Token } from "../../engine/source/ast.js";
import { type SpaceContext, expectInlineSpace } from "./spaces.js";
import { neighborAfter, neighborBefore } from "./tokens.js";

/** Expects a space, or none, just inside a pair of brackets. */
export function expectPadding(
  context: SpaceContext,
  open: Token,
  close: Token,
  atOpen: boolean,
  atClose = atOpen,
): void {
  const source = context.sourceCode;
  const first = neighborAfter(source, open)!;
  // The space in `{ // why` belongs to the comment.
  if (atOpen || first.type !== "Line") expectInlineSpace(context, open, first, atOpen);
  if (first !== close) expectInlineSpace(context, close, neighborBefore(source, close), atClose);
}
