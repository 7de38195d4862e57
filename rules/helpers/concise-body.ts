import { continuesStatement } from "../../engine/fix/adjacency.js";
import type { Edit, FixResult } from "../../engine/fix/fix.js";
import { shiftLines, startsLine } from "../../engine/fix/indentation.js";
import { type Node, type NodeOf, type Range, closest, contains } from "../../engine/source/ast.js";
import { isParenthesized, outerRange } from "../../engine/source/parentheses.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { claimStart } from "./claims.js";

type Block = NodeOf<"BlockStatement">;

/** The options of arrow-body-style. */
export type ArrowBodyOptions = readonly [style: string, details?: { requireReturnForObjectLiteral?: boolean }];

/** A line that would grow past this many columns is broken after the arrow. */
const LONG_LINE = 120;

export function soleReturn({ body }: Block): NodeOf<"ReturnStatement"> | undefined {
  return body.length === 1 && body[0].type === "ReturnStatement" ? body[0] : undefined;
}

export function prefersConciseBody(block: Block, [style, details]: ArrowBodyOptions): boolean {
  if (style !== "as-needed") return style === "never";
  const statement = soleReturn(block);
  return (
    statement !== undefined
    && !(details?.requireReturnForObjectLiteral && statement.argument?.type === "ObjectExpression")
  );
}

function needsParentheses(source: SourceCode, value: Node): boolean {
  if (isParenthesized(source, value)) return false;
  if (value.type === "SequenceExpression" || source.text[value.range[0]] === "{") return true;
  // A bare `in` ends the head of a `for`.
  return (
    closest(value, node => node.parent?.type === "ForStatement" && node.parent.init === node) !== undefined
    && source.nodesOfType("BinaryExpression").some(node => node.operator === "in" && contains(value, node))
  );
}

function joinedWidth(source: SourceCode, block: Block, start: number): number {
  const { lineTable } = source;
  return lineTable.positionOf(block.range[0]).column + lineTable.endOf(source.lineOf(start)) - start;
}

/**
 * Turns a function's `{ return value; }` into `value`, with `space` before it if it joins the line above.
 * Comments stay where they are, and then so do the line breaks.
 */
export function makeConcise(source: SourceCode, block: Block, space = ""): FixResult {
  const statement = soleReturn(block);
  const value = statement?.argument;
  if (!value) return { refusal: "the body is not one returned value" };
  const [start, end] = outerRange(source, value);
  const [open, close] = needsParentheses(source, value) ? ["(", ")"] : ["", ""];
  const next = source.getTokenAfter(block);
  const terminator = next && (continuesStatement(next.value) || next.value === "*") ? ";" : "";
  const [leading, trailing] = [source.commentsIn(block.range[0], start), source.commentsIn(end, block.range[1])];
  const indent = source.indentAt(block.range[0]);
  const ownLine =
    startsLine(source, statement.range[0])
    && (leading.length + trailing.length > 0 || joinedWidth(source, block, start) > LONG_LINE);
  const breaksAtEnd = ownLine && next?.value === ")" && source.onSameLine(block, next);
  const endsInLineComment = trailing.some(({ type }) => type === "Line");
  if (endsInLineComment && !breaksAtEnd && next && source.onSameLine(block, next)) {
    return { refusal: "a line comment follows the value" };
  }

  const tail = trailing.map(
    comment =>
      (source.isOneLine(end, comment.range[0]) ? " " : `\n${source.indentAt(comment.range[0])}`)
      + source.getText(comment),
  );
  const closing: Edit = {
    range: [end, block.range[1]],
    text: close + terminator + tail.join("") + (breaksAtEnd ? `\n${indent}` : ""),
  };
  // Another fix could make the value start with a brace: `Object.assign({}, a)`.
  const claim = !/["']/u.test(source.text[start]) && claimStart(value);
  if (!ownLine && leading.length === 0) {
    return [
      { range: [block.range[0], start], text: space + open },
      shiftLines(source, [start, end], source.indentAt(statement.range[0]), indent),
      closing,
      claim,
    ];
  }
  const spaceBefore = source.text[block.range[0] - 1] === " " ? 1 : 0;
  const keyword: Range = [
    statement.range[0],
    leading.find(({ range }) => range[0] > statement.range[0])?.range[0] ?? start,
  ];
  return [
    { range: [block.range[0] - spaceBefore, block.range[0] + 1], text: "" },
    { range: keyword, text: "" },
    open && { range: [start, start], text: open },
    closing,
    claim,
  ];
}
