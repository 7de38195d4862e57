import type { Token } from "../../../engine/source/ast.js";
import type { Indentation } from "./indentation.js";
import type { TokenGrid } from "./token-grid.js";

/** Told of a line that starts at `lineStart` with `leader`, and should be indented by `wanted`. */
export type OnMisplaced = (lineStart: number, leader: Token, wanted: string) => void;

function fits(text: string, lineStart: number, end: number, wanted: string): boolean {
  return end - lineStart === wanted.length && text.startsWith(wanted, lineStart);
}

/** Tabs followed by spaces are a way to align, which is another rule's business. */
function isMixed(text: string, lineStart: number, end: number): boolean {
  let seen = 0;
  for (let at = lineStart; at < end; at++) seen |= text[at] === " " ? 1 : text[at] === "\t" ? 2 : 0;
  return seen === 3;
}

export function findMisplacedCode(grid: TokenGrid, indentation: Indentation, onMisplaced: OnMisplaced): void {
  const { tokens, lines, source: { text, lineTable } } = grid;
  for (let token = 0; token < tokens.length; token++) {
    if (token > 0 && lines[token] === lines[token - 1]) continue;
    const lineStart = lineTable.startOf(lines[token]);
    const start = tokens[token].range[0];
    const wanted = indentation.of(token);
    if (!fits(text, lineStart, start, wanted) && grid.startsLine(token) && !isMixed(text, lineStart, start)) onMisplaced(lineStart, tokens[token], wanted);
  }
}

const BLANK_LINE = /(?:\r\n|\r(?!\n)|[\n\u2028\u2029])[^\S\r\n\u2028\u2029]*[\r\n\u2028\u2029]/u;

/** For each comment, whether a blank line lies between it and the nearest code in one direction. */
function detachment({ source, tokens }: TokenGrid, step: 1 | -1): Uint8Array {
  const { comments, text } = source;
  const detached = new Uint8Array(comments.length);
  const [near, far] = step > 0 ? [1, 0] : [0, 1];
  for (let i = step > 0 ? comments.length - 1 : 0; comments[i]; i -= step) {
    const edge = comments[i].range[near];
    const code = tokens[source.tokenIndexAt(edge) - far]?.range[far];
    const comment = comments[i + step]?.range[far];
    const isCommentNearer = comment !== undefined && (comment - code) * step < 0;
    const other = isCommentNearer ? comment : code;
    const isApart = code === undefined || BLANK_LINE.test(text.slice(Math.min(edge, other), Math.max(edge, other)));
    detached[i] = Number(isApart || (isCommentNearer && detached[i + step] === 1));
  }
  return detached;
}

/** A comment may also be level with the code just above or below it. */
export function findMisplacedComments(grid: TokenGrid, indentation: Indentation, onMisplaced: OnMisplaced): void {
  const { source, source: { text, comments, lineTable } } = grid;
  let detachedBelow: Uint8Array | undefined;
  let detachedAbove: Uint8Array | undefined;
  comments.forEach((comment, i) => {
    const start = comment.range[0];
    const lineStart = lineTable.startOf(lineTable.lineOf(start));
    if (!grid.isIndentation(lineStart, start)) return;
    const next = source.tokenIndexAt(start);
    const own = indentation.ofCommentBefore(next);
    if (own === undefined) return;
    const wanted = grid.is(next, ";") && !source.onSameLine(comment, grid.tokens[next]) ? indentation.of(next) : own;
    if (fits(text, lineStart, start, wanted) || isMixed(text, lineStart, start)) return;
    if (next < grid.tokens.length && fits(text, lineStart, start, indentation.of(next)) && !(detachedBelow ??= detachment(grid, 1))[i]) return;
    if (next > 0 && fits(text, lineStart, start, indentation.of(next - 1)) && !(detachedAbove ??= detachment(grid, -1))[i]) return;
    onMisplaced(lineStart, comment, wanted);
  });
}
