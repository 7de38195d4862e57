import type { Edit } from "../../../engine/fix/fix.js";
import type { Node } from "../../../engine/source/ast.js";
import { perFile } from "../../../engine/source/per-file.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { Indentation } from "./indentation.js";

/** Where the indent rule, if it is on, leaves its plan for the fixes of other rules. */
export const sharedIndentation = perFile((): { indentation?: Indentation } => ({}));

/**
 * Starts a line at `token`, the first in a block or its `}`, where the indent rule is likely to want it once every block
 * on the line of `open` is broken. A right guess saves a pass. Undefined where that rule is off or a comment is in the way.
 */
export function indentedBreak(source: SourceCode, block: Node, open: number, token: number): Edit | undefined {
  const { indentation } = sharedIndentation(source);
  const [left, right] = [source.tokens[token - 1], source.tokens[token]];
  if (!indentation || source.commentsExistBetween(left, right)) return undefined;
  const { plan, unit } = indentation;
  const lineStart = source.lineTable.startOf(plan.grid.lines[open]);
  let levels = token === plan.grid.partners[open] ? 0 : 1;
  for (let outer = block.parent; outer && outer.range[0] >= lineStart; outer = outer.parent) {
    if (outer.type === "BlockStatement" || outer.type === "ClassBody") levels++;
  }
  const indent = indentation.of(open) + unit.character.repeat(unit.size * levels);
  return { range: [left.range[1], right.range[0]], text: `\n${indent}` };
}
