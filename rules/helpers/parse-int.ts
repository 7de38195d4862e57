import type { NodeOf } from "../../engine/source/ast.js";
import { isGlobal, staticName, withoutChain } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";

/** Whether `call` is spelt `parseInt(...)` or `Number.parseInt(...)`, and means the built-in. */
export function isParseIntCall(source: SourceCode, call: NodeOf<"CallExpression">): boolean {
  const callee = withoutChain(call.callee);
  if (callee.type === "Identifier") return callee.name === "parseInt" && isGlobal(source, callee);
  if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier" || callee.object.name !== "Number") {
    return false;
  }
  return staticName(callee) === "parseInt" && isGlobal(source, callee.object);
}
