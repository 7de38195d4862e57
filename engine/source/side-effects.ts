import { type Node, isFunction } from "./ast.js";
import { staticName, withoutChain, withoutTypes } from "./names.js";
import type { SourceCode } from "./source-code.js";

/** Whether `node`, or a part that is evaluated with it, passes `test`. The inside of a function is not evaluated. */
export function someEvaluated(source: SourceCode, node: Node, test: (part: Node) => boolean): boolean {
  const pending = [node];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (test(part)) return true;
    if (!isFunction(part)) for (const child of source.childrenOf(part)) pending.push(child);
  }
  return false;
}

const ACTIONS = new Set([
  "CallExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "ImportExpression",
  "AssignmentExpression",
  "UpdateExpression",
  "AwaitExpression",
  "YieldExpression",
  "Decorator",
  "JSXElement",
  "JSXFragment",
]);

/** Whether the node itself calls, writes, iterates or waits. */
export function isAction(node: Node): boolean {
  if (node.type === "SpreadElement") return node.parent.type !== "ObjectExpression";
  return ACTIONS.has(node.type) || (node.type === "UnaryExpression" && node.operator === "delete");
}

/** Whether evaluating `node` calls, writes, iterates or waits. Getters and `valueOf` are not counted. */
export function hasSideEffects(source: SourceCode, node: Node): boolean {
  return someEvaluated(source, node, isAction);
}

/** Whether evaluating `node` reads a property, which may be a getter's or a proxy's. */
export function mayRunGetter(source: SourceCode, node: Node): boolean {
  return someEvaluated(source, node, ({ type }) => type === "MemberExpression" || type === "SpreadElement");
}

/**
 * Whether two expressions name the same variable or property, as `a.b` and `a?.["b"]` do. Nothing with a call in it does.
 * With `sameForm`, brackets and type assertions make a difference.
 */
export function isSameReference(first: Node, second: Node, sameForm = false): boolean {
  const [a, b] = [first, second].map(node => withoutChain(sameForm ? node : withoutTypes(node)));
  switch (a.type) {
    case "ThisExpression":
    case "Super":
      return b.type === a.type;
    case "Identifier":
    case "PrivateIdentifier":
      return b.type === a.type && b.name === a.name;
    case "Literal":
      return b.type === "Literal" && (a.value === b.value || a.raw === b.raw);
    case "MemberExpression": {
      if (b.type !== "MemberExpression" || !isSameReference(a.object, b.object, sameForm)) return false;
      const name = sameForm ? undefined : staticName(a);
      return name === undefined
        ? a.computed === b.computed && isSameReference(a.property, b.property, sameForm)
        : name === staticName(b);
    }
    default:
      return false;
  }
}
