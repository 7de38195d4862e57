import type { FixNote } from "../../engine/fix/fix.js";
import type { Ranged } from "../../engine/source/ast.js";

/**
 * Holds back the fixes that rewrite the start of a node, and none of those inside it. A fix that moves an operand to
 * a new place needs that: `Math.pow(a, b)` fits where `a ** b` does not.
 */
export function claimStart({ range: [start] }: Ranged): FixNote {
  return { claim: [start, start + 1] };
}
