import type { Change } from "../fix/change.js";
import type { Fix } from "../fix/fix.js";
import type { Node } from "../source/ast.js";
import { isParenthesized } from "../source/parentheses.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";
import { nodeIndexOf } from "./node-index.js";
import { ESCAPES, isBody, statementAt } from "./surroundings.js";
import { isStillThere } from "./untouched.js";

const LOOSE =
  /^(?:(?:Binary|Logical|Conditional|Sequence|Assignment|ArrowFunction|Chain|Unary|Await|Yield)Expression|IfStatement)$/u;

/** Whether the node is still there, or may merge with what is around it, as `(b && c)` may in `a && (b && c)`. */
function staysWhole(node: Node, before: SourceCode, after: SourceCode, { map }: Change): boolean {
  const range = map.newRange(node.range);
  if (isStillThere(node, after, range)) return true;
  if (node.type === "ChainExpression") {
    return !isParenthesized(before, node) || Boolean((node.parent as { optional?: boolean }).optional);
  }
  const around = nodeIndexOf(after).enclosing(range);
  return node.type === "LogicalExpression" && around.type === "LogicalExpression" && around.operator === node.operator;
}

/** Whether the first statement of a block is now all that its `if` or loop governs, and the second is still there. */
function spills(node: Node, after: SourceCode, { map }: Change): boolean {
  if (node.type !== "BlockStatement" || node.body.length < 2 || !isBody(node)) return false;
  const [first, second] = node.body
    .slice(0, 2)
    .map(({ range: [start] }) => (map.changes(start, start + 1) ? undefined : statementAt(after, map.newStart(start))));
  return first !== undefined && second !== undefined && first.type !== "BlockStatement" && isBody(first);
}

function objectionTo({ span }: Fix, before: SourceCode, after: SourceCode, change: Change): string | undefined {
  const pending = [nodeIndexOf(before).enclosing(span)];
  for (const node of pending) {
    if (change.map.changes(...node.range)) {
      if (spills(node, after, change)) return ESCAPES;
      for (const child of before.childrenOf(node)) {
        if (child.range[0] < span[1] && span[0] < child.range[1]) pending.push(child);
      }
    } else if (LOOSE.test(node.type) && !staysWhole(node, before, after, change)) {
      return "what the brackets held would not stay together";
    }
  }
  return undefined;
}

/** A fix that only deletes, such as parentheses, braces or a wrapping call, must leave in one piece what they held. */
export function checkDroppedBrackets(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  return change.fixes.flatMap((fix): Fault[] => {
    const reason =
      fix.exclusive && fix.edits.every(({ text }) => text.trim() === "") && objectionTo(fix, before, after, change);
    return reason ? [{ check: "surroundings", verdict: "unsafe", reason, suspects: [fix] }] : [];
  });
}
