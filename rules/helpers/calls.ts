import type { Node, NodeOf } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isGlobal, staticName, withoutChain } from "./names.js";

export type Call = NodeOf<"CallExpression" | "NewExpression">;

/** Whether `call` calls a built-in such as "Boolean" or "Math.pow", and not a local of that name. */
export function isGlobalCall(source: SourceCode, call: Call, path: string): boolean {
  const callee = withoutChain(call.callee);
  if (callee.type === "Identifier") return callee.name === path && isGlobal(source, callee);
  if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier" || !path.startsWith(callee.object.name)) return false;
  return `${callee.object.name}.${staticName(callee)}` === path && isGlobal(source, callee.object);
}

/** The arguments, if there are exactly `count` and none is spread. */
export function plainArguments(call: Call, count: number): Node[] | undefined {
  return call.arguments.length === count && call.arguments.every(({ type }) => type !== "SpreadElement") ? call.arguments : undefined;
}
