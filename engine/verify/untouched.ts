import type { Change } from "../fix/change.js";
import type { Node, Range } from "../source/ast.js";
import { childKeysOf } from "../source/flat-tree.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";
import { nodeIndexOf } from "./node-index.js";
import { isBlank, isOperand, isStatement } from "./node-roles.js";

/** Whether a node of the same type lies where `old` has moved to. */
export function isStillThere(old: Node, after: SourceCode, [start, end]: Range): boolean {
  for (let node = nodeIndexOf(after).startingAt(start); node?.range[0] === start; node = node.parent) {
    // A statement takes in a semicolon that a fix puts before the next one.
    if (node.type === old.type && (node.range[1] === end || (isStatement(old) && isBlank(after, node.range[1], end)))) {
      return true;
    }
  }
  return false;
}

/** The largest statements and expressions that no edit touches must be there as they were. */
export function checkUntouched(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const faults: Fault[] = [];
  const pending: Node[] = [before.ast];
  const visit = (child: Node | null | undefined): void => {
    if (typeof child?.type !== "string") return;
    const { range } = child;
    if (change.map.touches(range[0], range[1])) {
      pending.push(child);
      return;
    }
    const start = change.map.newStart(range[0]);
    if (isStillThere(child, after, [start, start + range[1] - range[0]]) || mayChangeShape(child)) return;
    const reason = "the code beside it would be read differently";
    const neighbours = change.fixesEditing([
      before.getTokenBefore(child)?.range[0] ?? 0,
      before.getTokenAfter(child)?.range[1] ?? before.text.length,
    ]);
    faults.push({
      check: "surroundings",
      verdict: "broken",
      reason,
      suspects: neighbours.length === 1 ? neighbours : [],
    });
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const key of childKeysOf(node, before.visitorKeys)) {
      const value = node[key as keyof Node] as unknown as Node | Node[] | null;
      if (Array.isArray(value)) value.forEach(visit);
      else visit(value);
    }
  }
  return faults;
}

// A declarator can become an assignment and back, a key a JSX name, and `a && (b && c)` may lose its parentheses.
function mayChangeShape(node: Node): boolean {
  if (isStatement(node)) return node.type === "EmptyStatement";
  // The function of `{ a () {} }` starts at its parameters, until it gets a `function` keyword.
  if (node.type === "FunctionExpression") {
    return node.parent.type === "Property" || node.parent.type === "MethodDefinition";
  }
  return (
    !isOperand(node)
    || node.type === "Identifier"
    || node.type === "AssignmentExpression"
    || node.type === "ChainExpression"
    || node.type === "SequenceExpression"
    || (node.type === "LogicalExpression"
      && node.parent.type === "LogicalExpression"
      && node.parent.operator === node.operator)
  );
}
