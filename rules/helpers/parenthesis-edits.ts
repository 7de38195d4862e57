import { needsSemicolonBefore, wouldFuse } from "../../engine/fix/adjacency.js";
import type { Edit, FixResult } from "../../engine/fix/fix.js";
import { type Node, type Ranged, type Token, closest } from "../../engine/source/ast.js";
import { isInPrologue } from "../../engine/source/prologue.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { isPunctuator } from "./tokens.js";

export function parenthesize({ range: [start, end] }: Ranged): Edit[] {
  return [
    { range: [start, start], text: "(" },
    { range: [end, end], text: ")" },
  ];
}

/** Removes one token. A space takes its place if its neighbours would run together. */
function removeToken(source: SourceCode, token: Token): FixResult {
  const [start, end] = token.range;
  const [before, after] = [source.getTokenBefore(token, WITH_COMMENTS), source.getTokenAfter(token, WITH_COMMENTS)];
  if (before?.range[1] !== start || after?.range[0] !== end) return { range: token.range, text: "" };
  const fuses =
    before.type !== "Block" && before.type !== "Template" && wouldFuse(source.getText(before), source.getText(after));
  // In `typeof((a).b)`, whichever pair goes last must leave a space.
  const claims = [before, after].filter(({ value }) => value === token.value).map(({ range }) => ({ claim: range }));
  return [{ range: token.range, text: fuses ? " " : "" }, claims];
}

function isTypeCast(source: SourceCode, open: Token, close: Token): boolean {
  const [leading, trailing] = [source.getTokenBefore(open, WITH_COMMENTS), source.getTokenBefore(close, WITH_COMMENTS)];
  return (
    (leading?.type === "Block" && /^\*[^]*@(?:type|satisfies)\b/u.test(leading.value))
    || (trailing?.type === "Block" && trailing.value[0] === ":")
  );
}

/** TypeScript reads `f(a < b, c > (d))` as a call of `a` with type arguments. */
function mayOpenTypeArguments(source: SourceCode, node: Node): boolean {
  if (!source.typeScript || node.type !== "BinaryExpression" || (node.operator !== "<" && node.operator !== ">")) {
    return false;
  }
  return /<[^]*[^=]>\s*[(`]/u.test(source.getText(node.parent));
}

function objectionToLastPair(source: SourceCode, node: Node, open: Token): string | undefined {
  const parent = node.parent!;
  const isString = node.type === "Literal" && typeof node.value === "string";
  if (isString && parent.type === "ExpressionStatement" && isInPrologue(parent)) {
    return "the string would become a directive";
  }
  if (node.type === "SequenceExpression" && parent.type === "SequenceExpression") {
    return "the two sequences would merge";
  }
  if (mayOpenTypeArguments(source, node)) return "the comparison would be read as type arguments";
  const statement = closest(node, part => part.type === "ExpressionStatement" || part.range[0] < open.range[0]);
  const startsStatement = statement?.range[0] === open.range[0] && source.text[node.range[0]] !== "(";
  return startsStatement && needsSemicolonBefore(source, statement, source.getText(node))
    ? "the line would continue the one above"
    : undefined;
}

/** Whether the line break in `return (⏎a) || b` would end the statement. */
function wouldEndStatement(source: SourceCode, node: Node, open: Token): boolean {
  if (source.onSameLine(open, node)) return false;
  const keyword = source.getTokenBefore(open, token => !isPunctuator(token, "("));
  return keyword !== null && /^(?:return|throw|yield)$/u.test(keyword.value) && source.onSameLine(keyword, open);
}

/** Removes the innermost pair of parentheses around `node`, or says why it must stay. */
export function removeParentheses(source: SourceCode, node: Node, pairs: [Token, Token][]): FixResult {
  const [[open, close]] = pairs;
  if (isTypeCast(source, open, close)) return { refusal: "the parentheses are part of a type cast" };
  const isLast = pairs.length === 1;
  const objection = isLast && objectionToLastPair(source, node, open);
  if (objection) return { refusal: objection };
  if (!isLast || !wouldEndStatement(source, node, open)) return [removeToken(source, open), removeToken(source, close)];
  if (source.commentsExistBetween(open, node)) {
    return { refusal: "the line break after the comment would end the statement" };
  }
  const space = /\w/u.test(source.text[open.range[0] - 1]) ? " " : "";
  const closing = source.commentsExistBetween(node, close)
    ? removeToken(source, close)
    : { range: [node.range[1], close.range[1]] as const, text: "" };
  return [{ range: [open.range[0], node.range[0]], text: space }, closing];
}
