import { type ValueOf, choice, either, fields, flag } from "../../engine/config/option-schema.js";
import type { Token } from "../../engine/source/ast.js";
import { type Sides, type SpaceContext, expectSpace } from "./spaces.js";
import { tokenAfter, tokenBefore } from "./tokens.js";

export const starShorthand = choice("before", "after", "both", "neither");
export const starSpacing = either(starShorthand, fields({ before: flag, after: flag }));

export function starSides(option: ValueOf<typeof starSpacing> | undefined, defaults: Sides): Sides {
  if (typeof option === "string") {
    return { before: option === "before" || option === "both", after: option === "after" || option === "both" };
  }
  return { before: option?.before ?? defaults.before, after: option?.after ?? defaults.after };
}

/** Checks the sides of a `*` that `sides` has a value for. */
export function expectStarSpacing(context: SpaceContext, star: Token, { before, after }: Partial<Sides>): void {
  if (before !== undefined) expectSpace(context, star, tokenBefore(context.sourceCode, star)!, before, star);
  if (after !== undefined) expectSpace(context, star, tokenAfter(context.sourceCode, star)!, after, star);
}
