import {
  type FunctionNode,
  type Node,
  type Reference,
  type Scope,
  closest,
  contains,
  isFunction,
} from "../../../engine/source/ast.js";
import { usesThis } from "../../../engine/source/function-context.js";
import { staticName, variableOf } from "../../../engine/source/names.js";
import { perFile } from "../../../engine/source/per-file.js";
import { environmentGlobals } from "../../../engine/source/scopes.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { dynamicSites } from "../../../engine/verify/dynamic-scope.js";

/** A place that works only outside strict mode, though it would parse inside. */
export interface SloppyUse {
  readonly node: Node;
  readonly reason: string;
}

const CALLS_WITHOUT_THIS =
  /^(?:forEach|map|filter|some|every|find|findIndex|flatMap|reduce|sort|then|catch|nextTick)$/u;

/** Whether a value is assigned to, updated or deleted. */
export function isWritten(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parent.parent.type === "ObjectPattern" && parent.value === node;
    default:
      return parent.type === "UpdateExpression" || parent.type === "ArrayPattern" || parent.type === "RestElement";
  }
}

function undeclaredWrites({ references }: Scope): SloppyUse[] {
  const isImplicit = ({ resolved, identifier: { name } }: Reference): boolean =>
    !resolved?.defs.length && name !== "arguments" && !Object.hasOwn(environmentGlobals("node"), name);
  return references
    .filter(reference => reference.isWrite() && isImplicit(reference))
    .map(({ identifier }) => ({
      node: identifier,
      reason: `\`${identifier.name}\` is assigned without a declaration`,
    }));
}

function argumentsUses(scope: Scope): SloppyUse[] {
  const uses =
    scope.type === "function"
      ? (scope.set.get("arguments")?.references.map(({ identifier }) => identifier as Node) ?? [])
      : [];
  const members = uses.flatMap(({ parent }) => (parent?.type === "MemberExpression" ? [parent] : []));
  const callee = members.find(member => staticName(member) === "callee");
  if (callee) return [{ node: callee, reason: "`arguments.callee` is used" }];
  const parameters = scope.variables.filter(({ defs }) => defs[0]?.type === "Parameter");
  const lastRead = uses.findLast(({ parent }) => staticName(parent!) !== "length");
  const isSeen = (write: Reference): boolean =>
    write.isWrite() && lastRead !== undefined && write.identifier.range[0] < lastRead.range[0];
  const alias =
    (parameters.length > 0 && members.find(isWritten))
    || parameters.flatMap(({ references }) => references).find(isSeen)?.identifier;
  return alias ? [{ node: alias, reason: "`arguments` follows the parameters, and one of them is assigned to" }] : [];
}

/** `if (a) { function f() {} } f();` */
function leakedFunctions(scope: Scope): SloppyUse[] {
  if (scope.variableScope === scope || scope.type === "function-expression-name") return [];
  const outside = [
    ...scope.variableScope.through,
    ...scope.variableScope.variables.flatMap(({ references }) => references),
  ];
  return scope.variables
    .filter(
      ({ name, defs }) =>
        defs[0]?.type === "FunctionName" && outside.some(({ identifier }) => identifier.name === name),
    )
    .map(({ name, defs }) => ({
      node: defs[0].node,
      reason: `\`${name}\` is used outside the block that declares it`,
    }));
}

function getsNoThis(value: Node): boolean {
  const parent = value.parent!;
  if (
    parent.type === "MemberExpression"
    && /^(?:call|apply)$/u.test(staticName(parent) ?? "")
    && parent.parent.type === "CallExpression"
  ) {
    const [receiver] = parent.parent.arguments;
    return (
      !receiver || receiver.type === "Literal" || (receiver.type === "Identifier" && receiver.name === "undefined")
    );
  }
  if (parent.type !== "CallExpression") return false;
  return (
    parent.callee === value
    || (parent.arguments.length === 1 && CALLS_WITHOUT_THIS.test(staticName(parent.callee) ?? ""))
  );
}

function globalThisUses(source: SourceCode, { block }: Scope): SloppyUse[] {
  if (!isFunction(block) || block.type === "ArrowFunctionExpression" || !usesThis(source, block)) return [];
  // `if (!(this instanceof Foo)) return new Foo()` works either way.
  if (source.getText(block).includes("this instanceof")) return [];
  const holder = (block as FunctionNode).parent.type === "VariableDeclarator" ? block.parent : block;
  const names = source.getDeclaredVariables(holder).filter(({ defs }) => defs[0].type !== "Parameter");
  const uses = [block, ...names.flatMap(({ references }) => references.map(({ identifier }) => identifier))];
  return uses.some(getsNoThis) ? [{ node: block, reason: "a function takes `this` for the global object" }] : [];
}

/** Writes that fail in silence outside strict mode, and throw inside. */
function refusedWrites(source: SourceCode): SloppyUse[] {
  const identityOf = (node: Node | undefined): unknown =>
    node?.type === "Identifier" ? variableOf(source, node) : node?.type === "ThisExpression" && "this";
  const calls = source.nodesOfType("CallExpression");
  const locked = new Set(
    calls
      .filter(({ callee }) => /^Object\.(?:freeze|seal|preventExtensions)$/u.test(source.getText(callee)))
      .flatMap(({ arguments: [first], parent }) => [
        identityOf(first),
        parent.type === "VariableDeclarator" && identityOf(parent.id),
      ])
      .filter(Boolean),
  );
  const accessors = [...source.nodesOfType("Property"), ...source.nodesOfType("MethodDefinition")];
  const readOnly = new Set(
    [
      ...accessors.filter(({ kind }) => kind === "get").map(staticName),
      ...calls
        .filter(
          call =>
            staticName(call.callee) === "defineProperty"
            && call.arguments[2]?.type === "ObjectExpression"
            && !/\bset\b|writable\W+true/u.test(source.getText(call.arguments[2])),
        )
        .map(call => (call.arguments[1] as { value?: string }).value),
    ].filter(Boolean),
  );
  for (const setter of accessors.filter(({ kind }) => kind === "set")) readOnly.delete(staticName(setter));
  return source
    .nodesOfType("MemberExpression")
    .filter(member => isWritten(member) && (readOnly.has(staticName(member)) || locked.has(identityOf(member.object))))
    .map(node => ({ node, reason: `\`${source.getText(node)}\` may be read-only, and is written` }));
}

const sloppyUses = perFile((source): SloppyUse[] =>
  [
    ...source.scopeManager.scopes
      .filter(({ isStrict }) => !isStrict)
      .flatMap(scope => [
        ...undeclaredWrites(scope),
        ...argumentsUses(scope),
        ...leakedFunctions(scope),
        ...globalThisUses(source, scope),
      ]),
    ...dynamicSites(source).map(node => ({
      node,
      reason: `\`${node.type === "WithStatement" ? "with" : "eval"}\` is used`,
    })),
    ...refusedWrites(source),
  ].filter(
    ({ node }) => !source.getScope(closest(node, isFunction) ?? node).isStrict && !source.getScope(node).isStrict,
  ),
);

/** The first place inside `within` that would behave differently in strict mode. Early errors are the parser's to find. */
export function sloppyUseIn(source: SourceCode, within: Node): SloppyUse | undefined {
  return sloppyUses(source).find(
    ({ node }) => within.type === "Program" || (node !== within && contains(within, node)),
  );
}
