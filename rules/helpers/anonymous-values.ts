import type { Node } from "../../engine/source/ast.js";
import { withoutTypes } from "../../engine/source/names.js";

/** Whether `target = value` gives a function or a class the variable's name. */
export function takesNameFrom(target: Node, value: Node): boolean {
  const inner = withoutTypes(value);
  const isAnonymous =
    inner.type === "ArrowFunctionExpression"
    || ((inner.type === "FunctionExpression" || inner.type === "ClassExpression") && !inner.id);
  return target.type === "Identifier" && isAnonymous;
}
