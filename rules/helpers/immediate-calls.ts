import type { NodeOf } from "../../engine/source/ast.js";
import { staticName, withoutChain } from "../../engine/source/names.js";

/** The function expression that `call` runs where it is written; with `viaPrototype`, also by `.call` or `.apply`. */
export function calledFunction(
  call: NodeOf<"CallExpression">,
  viaPrototype: boolean,
): NodeOf<"FunctionExpression"> | undefined {
  const callee = withoutChain(call.callee);
  if (callee.type === "FunctionExpression") return callee;
  if (!viaPrototype || callee.type !== "MemberExpression" || callee.object.type !== "FunctionExpression") {
    return undefined;
  }
  const name = staticName(callee);
  return name === "call" || name === "apply" ? callee.object : undefined;
}
