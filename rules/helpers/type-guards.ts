import type { Node, Variable } from "../../engine/source/ast.js";
import { variableOf } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isPrivateVariable } from "./local-functions.js";
import { ANY, TYPEOF_NAMES } from "./value-kinds.js";

function kindsWhereTrue(source: SourceCode, test: Node, variable: Variable): number {
  if (test.type === "LogicalExpression" && test.operator !== "??") {
    const [left, right] = [kindsWhereTrue(source, test.left, variable), kindsWhereTrue(source, test.right, variable)];
    return test.operator === "&&" ? left & right : left | right;
  }
  if (test.type !== "BinaryExpression" || (test.operator !== "===" && test.operator !== "==")) return ANY;
  const [operand, literal] = test.left.type === "Literal" ? [test.right, test.left] : [test.left, test.right];
  if (operand.type !== "UnaryExpression" || operand.operator !== "typeof" || literal.type !== "Literal") return ANY;
  const isTested = operand.argument.type === "Identifier" && variableOf(source, operand.argument) === variable;
  return (isTested && TYPEOF_NAMES.get(String(literal.value))) || ANY;
}

/** What the `typeof` tests around a use leave possible, for a parameter or constant that keeps its value. */
export function guardedKinds(source: SourceCode, use: Node, variable: Variable): number {
  let kinds = ANY;
  for (let node = use; node.parent; node = node.parent) {
    const { parent } = node;
    if ((parent.type === "IfStatement" || parent.type === "ConditionalExpression") && parent.consequent === node) {
      kinds &= kindsWhereTrue(source, parent.test, variable);
    }
  }
  if (kinds === ANY || !isPrivateVariable(source, variable)) return ANY;
  const [definition] = variable.defs;
  return (definition.type === "Variable" && definition.parent.kind === "const")
    || variable.references.every(each => !each.isWrite())
    ? kinds
    : ANY;
}
