import {
  type Node,
  type Reference,
  type Variable,
  closest,
  contains,
  isFunction,
  isLoop,
} from "../../../engine/source/ast.js";
import { perFile } from "../../../engine/source/per-file.js";
import type { SourceCode } from "../../../engine/source/source-code.js";

function isDiscarded(node: Node): boolean {
  const parent = node.parent!;
  return (
    parent.type === "ExpressionStatement"
    || (parent.type === "SequenceExpression" && (parent.expressions.at(-1) !== node || isDiscarded(parent)))
  );
}

/** `count++` or `count += 1`, with the result thrown away. */
function onlyUpdates({ identifier }: Reference): boolean {
  const { parent } = identifier;
  const updates =
    parent.type === "UpdateExpression"
    || (parent.type === "AssignmentExpression" && parent.left === identifier && !/^[&|?]{2}=$/u.test(parent.operator));
  return updates && isDiscarded(parent);
}

/** Whether the function around `use` may be kept, and called, by something other than the variable that `value` goes to. */
function mayOutlive(use: Node, value: Node): boolean {
  let node: Node | undefined = closest(use, isFunction);
  for (; node && node !== value && contains(value, node); node = node.parent) {
    const parent: Node = node.parent!;
    if (parent.type === "SequenceExpression" && parent.expressions.at(-1) !== node) return false;
    if (parent.type === "CallExpression" || parent.type === "NewExpression") return parent.callee !== node;
    if (/^(?:Assignment|TaggedTemplate|Yield)Expression$|(?:Statement|Declaration)$/u.test(parent.type)) return true;
  }
  return false;
}

/** The value that a statement such as `a = a + 1` computes, where it runs once, so that no later turn can read what it wrote. */
function valueAssignedBy({ identifier, from }: Reference, { scope }: Variable): Node | undefined {
  const { parent } = identifier;
  if (
    parent.type !== "AssignmentExpression"
    || parent.left !== identifier
    || !isDiscarded(parent)
    || from.variableScope !== scope.variableScope
  ) {
    return undefined;
  }
  const around = closest(parent, node => isFunction(node) || isLoop(node));
  return !around || isFunction(around) ? parent.right : undefined;
}

/** `for (const key in object) return true;` asks whether there is any key. */
function testsForAnyItem({ identifier }: Reference): boolean {
  const loop = identifier.parent.type === "VariableDeclarator" ? identifier.parent.parent.parent : identifier.parent;
  if (loop.type !== "ForInStatement" && loop.type !== "ForOfStatement") return false;
  return (loop.body.type === "BlockStatement" ? loop.body.body[0] : loop.body)?.type === "ReturnStatement";
}

/** Whether the reference lies in the function or the type that the variable stands for. */
function isRecursion({ identifier }: Reference, { defs }: Variable): boolean {
  return defs.some(({ type, node }) => {
    if (node.type === "VariableDeclarator") return isFunction(node.init) && contains(node.init, identifier);
    return (
      (type === "FunctionName" || node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration")
      && contains(node, identifier)
    );
  });
}

/** Whether anything but the variable itself gets to see its value. */
export function isUsed(variable: Variable): boolean {
  let ownValue: Node | undefined;
  for (const reference of variable.references) {
    const { identifier } = reference;
    if (ownValue && !contains(ownValue, identifier)) ownValue = undefined;
    const feedsItself = ownValue !== undefined && !mayOutlive(identifier, ownValue);
    if (reference.isRead() && !feedsItself && !onlyUpdates(reference) && !isRecursion(reference, variable)) return true;
    if (testsForAnyItem(reference)) return true;
    ownValue ??= valueAssignedBy(reference, variable);
  }
  return false;
}

export function isExported({ defs }: Variable): boolean {
  return defs.some(
    ({ type, node }) =>
      type !== "Parameter"
      && (node.type === "VariableDeclarator" ? node.parent : node).parent?.type.startsWith("Export"),
  );
}

/** The names that compiled JSX calls. */
const jsxFactories = perFile((source): string[] => {
  if (source.nodesOfType("JSXElement").length + source.nodesOfType("JSXFragment").length === 0) return [];
  return [
    "React",
    ...source.comments.flatMap(({ value }) => [...value.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/gu)].map(match => match[1])),
  ];
});

const isAmbient = (node: Node): boolean => Boolean((node as { declare?: boolean }).declare);

/** Names that JSX or TypeScript need although no code reads them. */
export function isNeededBySyntax(
  source: SourceCode,
  { name, scope, defs: [{ type, node, name: identifier }] }: Variable,
): boolean {
  if (scope.block === source.ast && jsxFactories(source).includes(name)) return true;
  if (type === "Parameter") {
    const parameter = identifier.parent!.type === "AssignmentPattern" ? identifier.parent! : identifier;
    return !isFunction(node) || name === "this" || parameter.parent!.type === "TSParameterProperty";
  }
  return node.type === "TSEnumMember" || node.type === "TSMappedType" || closest(node, isAmbient) !== undefined;
}
