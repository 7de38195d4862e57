import type { Node, NodeOf } from "../../engine/source/ast.js";
import { isGlobal } from "../../engine/source/names.js";
import { isParenthesized } from "../../engine/source/parentheses.js";
import { isSameReference } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isNullLiteral } from "./comparisons.js";

/** A test of a variable or property, and the logical operator that goes on to its right side in the same cases. */
export interface Guard {
  subject: Node;
  operator: string;
}

export function isReference(node: Node): boolean {
  return (node.type === "Identifier" && node.name !== "undefined") || node.type === "MemberExpression";
}

export function isPlainAssignment(node: Node): node is NodeOf<"AssignmentExpression"> {
  return node.type === "AssignmentExpression" && node.operator === "=";
}

/** In `a || b || c`, the part `a || b`. */
export function firstLink(source: SourceCode, chain: NodeOf<"LogicalExpression">): NodeOf<"LogicalExpression"> {
  while (
    chain.left.type === "LogicalExpression"
    && chain.left.operator === chain.operator
    && !isParenthesized(source, chain.left)
  ) {
    chain = chain.left;
  }
  return chain;
}

function isUndefined(source: SourceCode, node: Node): boolean {
  if (node.type === "Identifier") return node.name === "undefined" && isGlobal(source, node);
  return (
    node.type === "UnaryExpression"
    && node.operator === "void"
    && node.argument.type === "Literal"
    && node.argument.value === 0
  );
}

/** Reads `a == null` and `undefined === a`. */
function absenceTest(source: SourceCode, test: Node, operator: string): { subject: Node; isNull: boolean } | undefined {
  if (test.type !== "BinaryExpression" || test.operator !== operator) return undefined;
  const [subject, value] = isReference(test.left) ? [test.left, test.right] : [test.right, test.left];
  const isNull = isNullLiteral(value);
  return isReference(subject) && (isNull || isUndefined(source, value)) ? { subject, isNull } : undefined;
}

function nullishSubject(source: SourceCode, test: Node): Node | undefined {
  if (test.type !== "LogicalExpression") return absenceTest(source, test, "==")?.subject;
  const [first, second] = [absenceTest(source, test.left, "==="), absenceTest(source, test.right, "===")];
  const coversBoth = test.operator === "||" && first && second && first.isNull !== second.isNull;
  return coversBoth && isSameReference(first.subject, second.subject) ? first.subject : undefined;
}

const negated = (node: Node): Node | undefined =>
  node.type === "UnaryExpression" && node.operator === "!" ? node.argument : undefined;

function converted(source: SourceCode, node: Node): Node | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier" || node.callee.name !== "Boolean") {
    return undefined;
  }
  return node.arguments.length === 1 && isGlobal(source, node.callee) ? node.arguments[0] : undefined;
}

/** What the test of an `if` asks about a variable or property. */
export function guardOf(source: SourceCode, test: Node): Guard | undefined {
  const nullish = nullishSubject(source, test);
  if (nullish) return { subject: nullish, operator: "??" };
  const once = negated(test);
  const twice = once && negated(once);
  const subject = twice ?? converted(source, once ?? test) ?? once ?? test;
  return isReference(subject) ? { subject, operator: once && !twice ? "||" : "&&" } : undefined;
}
