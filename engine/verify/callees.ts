import type { Change } from "../fix/change.js";
import { type Node, type NodeOf, closest, isFunction } from "../source/ast.js";
import { staticName, withoutChain, withoutTypes } from "../source/names.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";
import { nodeIndexOf } from "./node-index.js";

type Invocation = NodeOf<"CallExpression" | "TaggedTemplateExpression">;

const isInvocation = (node: Node): node is Invocation =>
  node.type === "CallExpression" || node.type === "TaggedTemplateExpression";

const headOf = (call: Invocation): Node => (call.type === "CallExpression" ? call.callee : call.tag);
const calleeOf = (call: Invocation): Node => withoutChain(withoutTypes(headOf(call)));

function isDirectEval(call: Invocation): boolean {
  const callee = calleeOf(call);
  return call.type === "CallExpression" && !call.optional && callee.type === "Identifier" && callee.name === "eval";
}

/** Whether a method in its place is an accident. It is meant for `parseInt` to become `Number.parseInt`, or a `bind` to go. */
function isComputedValue(callee: Node): boolean {
  if (callee.type === "CallExpression") return staticName(callee.callee) !== "bind";
  return callee.type !== "Identifier" && callee.type !== "MemberExpression" && !isFunction(callee);
}

function objectionTo(old: Invocation, now: Invocation): string | false {
  if (isDirectEval(now)) return !isDirectEval(old) && "the call would become a direct `eval`, which sees local names";
  return (
    calleeOf(now).type === "MemberExpression"
    && isComputedValue(calleeOf(old))
    && "the function would be called as a method, with another `this`"
  );
}

/** `same(o.m)()` and `(0, eval)(code)` mean something else once the callee stands bare. */
export function checkCallees(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const faults: Fault[] = [];
  for (const old of [...before.nodesOfType("CallExpression"), ...before.nodesOfType("TaggedTemplateExpression")]) {
    const { range } = headOf(old);
    if (!change.map.changes(range[0], range[1])) continue;
    const end = change.map.newEnd(old.range[1]);
    const now = closest(nodeIndexOf(after).enclosing([Math.max(end - 1, 0), end]), isInvocation);
    const reason = now?.range[1] === end && objectionTo(old, now);
    if (reason) faults.push({ check: "surroundings", verdict: "unsafe", reason, suspects: change.fixesEditing(range) });
  }
  return faults;
}
