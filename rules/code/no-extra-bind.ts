import { cut } from "../../engine/fix/cuts.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type FunctionNode, type Node, type NodeOf, isFunction } from "../../engine/source/ast.js";
import { staticName, withoutChain } from "../../engine/source/names.js";
import { outerRange } from "../../engine/source/parentheses.js";
import { hasSideEffects, mayRunGetter } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { plainArguments } from "../helpers/calls.js";
import { isConstructed, isNameRead } from "../helpers/function-uses.js";
import { isPropertyRead, isShown } from "../helpers/property-reads.js";

function hasOwnThis(node: Node): boolean {
  if (node.type === "FunctionExpression" || node.type === "FunctionDeclaration" || node.type === "StaticBlock") {
    return true;
  }
  return (
    (node.parent?.type === "PropertyDefinition" || node.parent?.type === "AccessorProperty")
    && node.parent.value === node
  );
}

/** Whether some code that shares the function's `this` passes `test`. */
function someSharingThis(source: SourceCode, target: FunctionNode, test: (node: Node) => boolean): boolean {
  const pending = source.childrenOf(target);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (hasOwnThis(node)) continue;
    if (test(node)) return true;
    for (const child of source.childrenOf(node)) pending.push(child);
  }
  return false;
}

const isThis = (node: Node): boolean =>
  node.type === "ThisExpression" || (node.type === "JSXIdentifier" && node.name === "this");
const isEval = (node: Node): boolean =>
  node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "eval";
const isCallee = (node: Node): boolean => node.type === "MemberExpression" && staticName(node) === "callee";

function riskOfUnbinding(source: SourceCode, call: Node, target: FunctionNode, receiver: Node): string | false {
  if (mayRunGetter(source, receiver)) return "the argument of `bind` would no longer be read";
  if (target.type !== "ArrowFunctionExpression" && someSharingThis(source, target, isEval)) {
    return "`eval` can see the function's `this`";
  }
  const refersToItself =
    (target.id && source.getDeclaredVariables(target)[0].references.length > 0)
    || (target.type !== "ArrowFunctionExpression" && someSharingThis(source, target, isCallee));
  if (refersToItself) return "the function refers to itself, and would then be the same object as the result";
  if (isNameRead(source, target) || isPropertyRead(source, call, "name") || isShown(source, call)) {
    return "the function's `name` is read, and it would change";
  }
  const showsPrototype =
    target.type !== "ArrowFunctionExpression"
    && (isPropertyRead(source, call, "prototype") || isConstructed(source, target));
  return showsPrototype && "the function is constructed or its `prototype` is read, and a bound function has none";
}

function unbind(source: SourceCode, fixer: Fixer, call: NodeOf<"CallExpression">, target: FunctionNode): FixResult {
  const [receiver] = call.arguments;
  if (hasSideEffects(source, receiver)) return fixer.refuse("the argument of `bind` has side effects");
  // The parentheses of `(function () {}.bind)(a)` stay.
  return [
    cut(source, [source.getTokenAfter({ range: outerRange(source, target) })!.range[0], call.callee.range[1]]),
    cut(source, [outerRange(source, call.callee)[1], call.range[1]]),
    fixer.unsafe(riskOfUnbinding(source, call, target, receiver)),
    // `prefer-arrow-callback` removes the same `bind`.
    fixer.claim([target.range[0], target.body.range[0]]),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Do not call `bind` on an arrow function, or on a function that does not use `this`.",
      safety:
        "Safe, unless the function calls `eval`, refers to itself, is constructed or has its `name` or `prototype` "
        + "read, or the argument reads a property. An argument with side effects is left alone.",
      examples: [{ code: "setTimeout(function () { refresh(); }.bind(this));" }],
    },
    messages: { uselessBind: "This function has no `this` for `bind` to set." },
  },
  create: context => ({
    CallExpression(call) {
      const member = withoutChain(call.callee);
      if (member.type !== "MemberExpression" || !isFunction(member.object)) return;
      const source = context.sourceCode;
      const target = member.object;
      if (staticName(member) !== "bind" || !plainArguments(call, 1)) return;
      if (target.type !== "ArrowFunctionExpression" && someSharingThis(source, target, isThis)) return;
      context.report({
        node: member.property,
        messageId: "uselessBind",
        fix: fixer => unbind(source, fixer, call, target),
      });
    },
  }),
});
