import { type Node, type Range, type Token, closest } from "../source/ast.js";
import { isParenthesized, outerRange } from "../source/parentheses.js";
import { Precedence, fitsPlaceOf } from "../source/precedence.js";
import type { SourceCode } from "../source/source-code.js";
import { continuesStatement, needsSemicolonBefore, wouldFuse } from "./adjacency.js";
import { type Operand, type Piece, atLeast, precedenceOfOperand } from "./expression.js";
import type { Edit } from "./fix.js";

/** New text, or a stretch of the source. */
type Segment = string | Range;

function segmentsOf(source: SourceCode, pieces: readonly Piece[]): Segment[] {
  return pieces.flatMap((piece): Segment[] => {
    if (typeof piece === "string") return piece ? [piece] : [];
    if (!("node" in piece)) return [piece];
    if (!piece.parenthesize) return [piece.node.range];
    return isParenthesized(source, piece.node) ? [outerRange(source, piece.node)] : ["(", piece.node.range, ")"];
  });
}

/** The nearest node that does not start where `node` does, and the child of it that does. */
function leftEdgeOf(node: Node): Node {
  while (node.parent && node.parent.range[0] === node.range[0] && node.type !== "ExpressionStatement") {
    node = node.parent;
  }
  return node;
}

// At the start of a statement `{` opens a block, and `function` a declaration.
function isMisreadAtStart(source: SourceCode, node: Node, text: string): boolean {
  if (!/^(?:\{|(?:function|class|async\s+function)(?![\w$])|let\s*\[)/u.test(text)) return false;
  const edge = leftEdgeOf(node);
  if (edge.type === "ExpressionStatement") return true;
  if (source.getTokenBefore(node)?.value === "(") return false;
  const { parent } = edge;
  if (parent?.type === "ArrowFunctionExpression") return parent.body === edge && text[0] === "{";
  return parent?.type === "ExportDefaultDeclaration" && text[0] !== "{";
}

/** Whether `replacement`, whose code is `text`, needs parentheses in the place of `node`. */
export function needsParentheses(source: SourceCode, node: Node, replacement: Operand, text: string): boolean {
  const precedence = precedenceOfOperand(replacement);
  if (!fitsPlaceOf(precedence, node) || isMisreadAtStart(source, node, text)) return true;
  const parent = node.parent!;
  // `new a()()` calls what `new a()` made.
  const head = closest(node, link => link.parent?.type !== "MemberExpression" || link.parent.object !== link)!;
  if (
    head.parent?.type === "NewExpression"
    && head.parent.callee === head
    && precedence === Precedence.call
    && /\(|\?\./u.test(text)
  ) {
    return true;
  }
  const isChained =
    (parent.type === "MemberExpression" && parent.object === node)
    || (parent.type === "CallExpression" && parent.callee === node)
    || (parent.type === "TaggedTemplateExpression" && parent.tag === node);
  if (isChained) {
    return (
      /^\d[\d_]*$/u.test(text)
      || (!("pieces" in replacement)
        && (replacement.type === "ChainExpression" || (replacement.type === "NewExpression" && !text.endsWith(")"))))
    );
  }
  // A bare `in` ends the head of a `for`.
  return (
    precedence <= Precedence.relational
    && /\bin\b/u.test(text)
    && closest(node, ({ parent: loop, range }) => loop?.type === "ForStatement" && loop.init?.range === range)
      !== undefined
  );
}

function commentText(source: SourceCode, comment: Token): string {
  return comment.type === "Block"
    ? source.getText(comment)
    : `${source.getText(comment)}\n${source.indentAt(comment.range[0])}`;
}

/** Puts each comment that no segment keeps beside the kept code that it was nearest to. */
function withComments(source: SourceCode, node: Node, segments: Segment[]): Segment[] {
  const kept = segments.filter(segment => typeof segment !== "string");
  const dropped = source
    .getCommentsInside(node)
    .filter(({ range }) => !kept.some(([start, end]) => start <= range[0] && range[1] <= end));
  const result = [...segments];
  const inOrder = kept.toSorted((a, b) => a[0] - b[0]);
  const trailing: string[] = [];
  for (const comment of dropped) {
    const next = inOrder.find(([start]) => start >= comment.range[1]);
    const text = commentText(source, comment);
    if (next) result.splice(result.indexOf(next), 0, comment.type === "Block" ? `${text} ` : text);
    else trailing.push(` ${text}`);
  }
  result.splice(kept.length > 0 ? result.indexOf(inOrder.at(-1)!) + 1 : result.length, 0, ...trailing);
  return result;
}

/** Leaves in place the segments that are already in order, and writes the others around them. */
function editsFor(source: SourceCode, [start, end]: Range, segments: Segment[]): Edit[] {
  const edits: Edit[] = [];
  let [at, pending] = [start, ""];
  const flushUpTo = (offset: number): void => {
    if (pending !== source.text.slice(at, offset)) edits.push({ range: [at, offset], text: pending });
  };
  for (const segment of segments) {
    if (typeof segment === "string" || segment[0] < at || segment[1] > end) {
      pending += typeof segment === "string" ? segment : source.text.slice(segment[0], segment[1]);
    } else {
      flushUpTo(segment[0]);
      [at, pending] = [segment[1], ""];
    }
  }
  flushUpTo(end);
  return edits;
}

/** Puts the pieces in the place of a statement, as small edits. Comments come along. */
export function replaceStatement(source: SourceCode, statement: Node, pieces: readonly Piece[]): Edit[] {
  return editsFor(source, statement.range, withComments(source, statement, segmentsOf(source, pieces)));
}

/** See `Fixer#replaceExpression`. */
export function replaceExpression(source: SourceCode, node: Node, replacement: Operand): Edit[] {
  const textOf = (segment: Segment): string =>
    typeof segment === "string" ? segment : source.text.slice(segment[0], segment[1]);
  const bare = segmentsOf(source, atLeast(Precedence.sequence, replacement));
  let segments = withComments(source, node, bare);
  // After `return`, a comment that ends the line would end the statement.
  const breaksLine = typeof segments[0] === "string" && segments[0] !== bare[0] && segments[0].includes("\n");
  if (
    !isParenthesized(source, node)
    && (breaksLine || needsParentheses(source, node, replacement, bare.map(textOf).join("")))
  ) {
    segments = ["(", ...segments, ")"];
  }

  // Only seams beside code are spaced: new text may be the inside of a template literal.
  const before = source.getTokenBefore(node);
  const after = source.getTokenAfter(node);
  let previous = before?.range[1] === node.range[0] && before.type !== "Template" ? before.value : "";
  const spaced: Segment[] = [];
  for (const [index, segment] of segments.entries()) {
    const isSeam = typeof segment !== "string" || typeof segments[index - 1] !== "string";
    if (isSeam && wouldFuse(previous, textOf(segment))) spaced.push(" ");
    spaced.push(segment);
    previous = textOf(segment);
  }
  if (after?.range[0] === node.range[1] && wouldFuse(previous, after.value)) spaced.push(" ");

  const opening = spaced.slice(0, 2).map(textOf).join("");
  const statement = continuesStatement(opening) ? leftEdgeOf(node) : undefined;
  if (statement?.type === "ExpressionStatement" && needsSemicolonBefore(source, statement, opening)) {
    spaced.unshift(";");
  }
  return editsFor(source, node.range, spaced);
}
