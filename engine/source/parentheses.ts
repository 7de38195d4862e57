import type { Node, Range, Token } from "./ast.js";
import type { SourceCode } from "./source-code.js";

/** Whether `open`, just before `node`, belongs to the parent's syntax, as in `if (a)` or `f(a)`. */
function isSyntactic(source: SourceCode, node: Node, open: Token): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case "CallExpression":
    case "NewExpression":
      if (parent.callee === node) return false;
      return source.getTokenAfter(parent.typeArguments ?? parent.callee, ({ value }) => value === "(") === open;
    case "IfStatement":
    case "WhileStatement":
    case "SwitchStatement":
    case "WithStatement":
    case "ImportExpression":
    case "CatchClause":
      return source.getFirstToken(parent, 1) === open;
    case "DoWhileStatement":
      return source.getTokenAfter(parent.body, 1) === open;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return parent.body !== node;
    default:
      return false;
  }
}

/** The pairs of grouping parentheses around `node`, innermost first. */
export function parenthesesAround(source: SourceCode, node: Node): [open: Token, close: Token][] {
  const pairs: [Token, Token][] = [];
  let open = source.getTokenBefore(node);
  if (open?.value !== "(" || !node.parent) return pairs;
  let close = source.getTokenAfter(node);
  while (
    open?.value === "("
    && open.type === "Punctuator"
    && close?.value === ")"
    && !isSyntactic(source, node, open)
  ) {
    pairs.push([open, close]);
    [open, close] = [source.getTokenBefore(open), source.getTokenAfter(close)];
  }
  return pairs;
}

export function isParenthesized(source: SourceCode, node: Node): boolean {
  return parenthesesAround(source, node).length > 0;
}

/** The range of `node` with its grouping parentheses. */
export function outerRange(source: SourceCode, node: Node): Range {
  const outermost = parenthesesAround(source, node).at(-1);
  return outermost ? [outermost[0].range[0], outermost[1].range[1]] : node.range;
}
