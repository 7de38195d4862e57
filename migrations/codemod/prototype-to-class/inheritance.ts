import { type Node, type NodeOf, closest, contains, isFunction } from "../../../engine/source/ast.js";
import { staticName, variableOf } from "../../../engine/source/names.js";
import { membersNamed } from "../../../engine/source/properties.js";
import { hasSideEffects } from "../../../engine/source/side-effects.js";
import { type Candidate, type PlainFunction, Refusal } from "./candidate.js";

/** `f.call(this, ...)` or `f.apply(this, ...)`. */
export type BorrowedCall = NodeOf<"CallExpression"> & { callee: NodeOf<"MemberExpression"> };

export interface Inheritance {
  readonly parent: Node;
  /** The statement that links the two prototypes. */
  readonly link: Node;
  /** The constructor's call of its parent. */
  readonly call: BorrowedCall;
}

/** Whether `node` sees the `this` of `body`. */
export function sharesThis(node: Node, body: Node): boolean {
  return (
    closest(
      node.parent,
      around => (isFunction(around) && around.type !== "ArrowFunctionExpression") || around.type === "ClassBody",
    ) === body
  );
}

export function isBorrowedCall(node: Node): node is BorrowedCall {
  if (node.type !== "CallExpression" || node.arguments[0]?.type !== "ThisExpression") return false;
  const [, list, extra] = node.arguments;
  // `apply` also takes null, and objects that only look like arrays.
  const isList = !list || list.type === "ArrayExpression" || (list.type === "Identifier" && list.name === "arguments");
  return staticName(node.callee) === "call" || (staticName(node.callee) === "apply" && isList && !extra);
}

/** Whether `new` may give something other than the new object. The guard against a missing `new` does not count. */
export function returnsValue({ script: { source }, body }: Candidate): boolean {
  const isGuard = (node: Node): boolean =>
    node.type === "IfStatement" && source.getText(node.test).includes("this instanceof");
  return source
    .nodesOfType("ReturnStatement")
    .some(
      statement =>
        statement.argument
        && statement.argument.type !== "ThisExpression"
        && closest(statement, isFunction) === body
        && !closest(statement, isGuard),
    );
}

/** `extends` reads the parent where the class stands, which may be earlier than the link did. */
function checkParent({ script: { source }, statement, siblings, body }: Candidate, parent: Node, link: Node): void {
  let root = parent;
  while (root.type === "MemberExpression") root = root.object;
  const variable = root.type === "Identifier" ? variableOf(source, root) : undefined;
  const text = source.getText(parent);
  if (root === parent && root.type === "Identifier" && !variable?.defs.length && text in globalThis) {
    throw new Refusal(`\`super\` would make a real ${text}, which \`${text}.call(this)\` does not`);
  }
  const between = siblings.filter(({ range }) => statement.range[1] <= range[0] && range[1] <= link.range[0]);
  const isLate =
    variable?.defs.some(({ name, type }) => type !== "ImportBinding" && name.range[0] > statement.range[0])
    || variable?.references.some(reference => reference.isWrite() && !reference.init)
    || between.some(node => (variable ? source.getText(node).startsWith(`${text} =`) : hasSideEffects(source, node)));
  if (isLate) throw new Refusal(`${text} may not be ready where the class would stand`);
  if (root.type === "Identifier" && source.getScope(body).set.has(root.name)) {
    throw new Refusal(`${root.name} means something else inside it`);
  }
}

function checkOrder({ script: { source } }: Candidate, body: PlainFunction, call: BorrowedCall): void {
  const isEarly = (node: Node): boolean =>
    node.range[0] < call.range[1] && node !== call.arguments[0] && contains(body, node);
  if (source.nodesOfType("ThisExpression").some(node => isEarly(node) && sharesThis(node, body))) {
    throw new Refusal("it uses `this` before it calls its parent");
  }
  if (
    source
      .nodesOfType("ReturnStatement")
      .some(node => closest(node, isFunction) === body && (isEarly(node) || node.argument))
  ) {
    throw new Refusal("it returns a value, or returns before it calls its parent");
  }
}

/** Finds the call that becomes `super()`. Throws a `Refusal` where `extends` would change what runs. */
export function inheritanceOf(candidate: Candidate, parent: Node, link: Node): Inheritance {
  const {
    script: { source },
    name,
    body,
  } = candidate;
  checkParent(candidate, parent, link);
  const spellings = [source.getText(parent), `${source.getText(parent)}.prototype.constructor`, `${name}.super_`];
  const [call, second] = source
    .nodesOfType("CallExpression")
    .filter(isBorrowedCall)
    .filter(node => contains(body, node) && spellings.includes(source.getText(node.callee.object)));
  if (!call) throw new Refusal(`it does not call ${spellings[0]}, and a class must`);
  if (second || call.parent.type !== "ExpressionStatement" || call.parent.parent !== body.body) {
    throw new Refusal(`it does not always call ${spellings[0]} exactly once`);
  }
  checkOrder(candidate, body, call);
  const isOwnLink = (member: NodeOf<"MemberExpression">): boolean =>
    source.getText(member.object) === name || member.object.type !== "Identifier";
  if (membersNamed(source, "super_").some(member => !contains(call, member) && isOwnLink(member))) {
    throw new Refusal("`super_` is used, which a class lacks");
  }
  return { parent, link, call };
}
