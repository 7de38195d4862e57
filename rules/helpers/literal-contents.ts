import type { FunctionNode, Node, Variable } from "../../engine/source/ast.js";
import { staticName, variableOf } from "../../engine/source/names.js";
import { perFile } from "../../engine/source/per-file.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isPrivateVariable, soleValue } from "./local-functions.js";

const READING_METHODS = /^(?:forEach|map|filter|some|every|find|findIndex|join|includes|indexOf|slice|concat|at)$/u;
/** Parents under which a member is only read. */
const READERS =
  /^(?:(?:Binary|Logical|Conditional|Member|Array)Expression|TemplateLiteral|VariableDeclarator|(?:Return|If)Statement|ArrowFunctionExpression)$/u;

/** A callback is handed the array as its third argument, and could put anything into it. */
export function missesArray({ params }: FunctionNode): boolean {
  return params.length < 3 && params.every(({ type }) => type !== "RestElement");
}

const isHarmlessArgument = (argument: Node): boolean =>
  argument.type === "Literal" || (argument.type === "ArrowFunctionExpression" && missesArray(argument));

/** Whether this use of an array or an object can neither change it nor hand it on. */
function onlyReads(use: Node, literal: Node): boolean {
  const member = use.parent!;
  if (member.type === "ForOfStatement" || member.type === "ForInStatement") return member.right === use;
  if (member.type === "SpreadElement" || (member.type === "VariableDeclarator" && member.id.type.endsWith("Pattern"))) {
    return true;
  }
  if (member.type !== "MemberExpression" || member.object !== use) return false;
  const { parent } = member;
  if (parent.type === "AssignmentExpression") return parent.right === member;
  if (parent.type !== "CallExpression") return READERS.test(parent.type);
  return (
    parent.callee !== member
    || (literal.type === "ArrayExpression"
      && READING_METHODS.test(staticName(member) ?? "")
      && parent.arguments.every(isHarmlessArgument))
  );
}

function unchangedValue(source: SourceCode, variable: Variable): Node | undefined {
  const value =
    variable.scope.type !== "global" && isPrivateVariable(source, variable) ? soleValue(variable) : undefined;
  if (value?.type !== "ArrayExpression" && value?.type !== "ObjectExpression") return undefined;
  const isExported = value.parent.parent!.parent!.type === "ExportNamedDeclaration";
  return !isExported
    && variable.references.every(({ identifier, init }) => init === true || onlyReads(identifier, value))
    ? value
    : undefined;
}

const known = perFile(() => new Map<Variable, Node | undefined>());

/** The literal that `node` is, or that it names and that nothing changes. */
function literalOf(source: SourceCode, node: Node): Node | undefined {
  const variable = node.type === "Identifier" ? variableOf(source, node) : undefined;
  if (!variable) return node;
  if (!known(source).has(variable)) known(source).set(variable, unchangedValue(source, variable));
  return known(source).get(variable);
}

/** All that an array may hold, where the file shows that. */
export function elementsOf(source: SourceCode, node: Node): (Node | null)[] | undefined {
  const literal = literalOf(source, node);
  return literal?.type === "ArrayExpression" ? literal.elements : undefined;
}

/** What a property of an object holds, where the file shows that. */
export function entryOf(source: SourceCode, node: Node, name: string | undefined): Node | undefined {
  const literal = literalOf(source, node);
  if (literal?.type !== "ObjectExpression" || name === "__proto__") return undefined;
  const entries = literal.properties
    .filter(entry => entry.type === "Property")
    .filter(({ kind, computed }) => kind === "init" && !computed);
  return entries.length === literal.properties.length
    ? entries.findLast(entry => staticName(entry) === name)?.value
    : undefined;
}
