import { type Node, isFunction } from "./ast.js";

/** Whether the statement is a bare string, with no parentheses. */
export function isStringStatement(node: Node | undefined): boolean {
  return (
    node?.type === "ExpressionStatement"
    && node.expression.type === "Literal"
    && typeof node.expression.value === "string"
    && node.range[0] === node.expression.range[0]
  );
}

// Layout fixes can turn each of these into a directive, or into nothing.
const mayJoinPrologue = (node: Node): boolean =>
  node.type === "EmptyStatement"
  || isStringStatement(node)
  || (node.type === "ExpressionStatement"
    && node.expression.type === "TemplateLiteral"
    && node.expression.expressions.length === 0);

/** The place of `statement` among the strings and empty statements that open a body, where a string is or may become a directive. */
function placeInPrologue(statement: Node): { body: Node[]; index: number } | undefined {
  const parent = statement.parent!;
  if (
    parent.type !== "Program"
    && parent.type !== "TSModuleBlock"
    && !(parent.type === "BlockStatement" && isFunction(parent.parent))
  ) {
    return undefined;
  }
  const body: Node[] = parent.body;
  const index = body.findIndex(node => node === statement || !mayJoinPrologue(node));
  return body[index] === statement ? { body, index } : undefined;
}

export function isInPrologue(statement: Node): boolean {
  return placeInPrologue(statement) !== undefined;
}

/** Whether the statement that comes `distance` places after `statement` is a string that may become a directive. */
export function precedesWouldBeDirective(statement: Node, distance: number): boolean {
  const place = placeInPrologue(statement);
  return place !== undefined && mayJoinPrologue(statement) && isStringStatement(place.body[place.index + distance]);
}
