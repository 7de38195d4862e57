import type { Node, NodeOf } from "../../engine/source/ast.js";
import { isGlobal, staticName, withoutChain } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";

export type Call = NodeOf<"CallExpression" | "NewExpression">;

const GLOBAL_OBJECTS = new Set(["globalThis", "window", "self", "global"]);

/** A member's name, also where it is spelt as a sum of literals or a template of them. */
function constantName(member: NodeOf<"MemberExpression">): string | undefined {
  return member.computed ? constantText(member.property) : staticName(member);
}

function constantText(node: Node): string | undefined {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  const parts =
    node.type === "BinaryExpression" && node.operator === "+"
      ? [constantText(node.left), constantText(node.right)]
      : node.type === "TemplateLiteral"
        ? node.quasis.flatMap(({ value, tail }, i) => [value.cooked, tail ? "" : constantText(node.expressions[i])])
        : [undefined];
  return parts.every(part => typeof part === "string") ? parts.join("") : undefined;
}

/** The built-in that `node` names: "Math.pow" for `Math.pow`, `Math["pow"]` and `globalThis.Math.pow`. */
export function globalPath(source: SourceCode, node: Node): string | undefined {
  const inner = withoutChain(node);
  if (inner.type === "Identifier") return isGlobal(source, inner) ? inner.name : undefined;
  if (inner.type !== "MemberExpression") return undefined;
  const name = constantName(inner);
  const owner = name === undefined ? undefined : globalPath(source, inner.object);
  return owner && (GLOBAL_OBJECTS.has(owner) ? name : `${owner}.${name}`);
}

/** The last name of what is called: "pow" for `pow()` and `Math.pow()`. */
export function calleeName(call: Call): string | undefined {
  const callee = withoutChain(call.callee);
  return callee.type === "Identifier"
    ? callee.name
    : callee.type === "MemberExpression"
      ? constantName(callee)
      : undefined;
}

/** Whether `call` calls a built-in such as "Boolean" or "Math.pow", and not a local of that name. */
export function isGlobalCall(source: SourceCode, call: Call, path: string): boolean {
  // Scopes are costly, and the last name rules out nearly every call.
  const last = calleeName(call);
  return last !== undefined && path.endsWith(last) && globalPath(source, call.callee) === path;
}

/** The arguments, if there are exactly `count` and none is spread. */
export function plainArguments(call: Call, count: number): Node[] | undefined {
  return call.arguments.length === count && call.arguments.every(({ type }) => type !== "SpreadElement")
    ? call.arguments
    : undefined;
}
