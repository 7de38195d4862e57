import type { Edit } from "../../../engine/fix/fix.js";
import type { Token } from "../../../engine/source/ast.js";
import type { Indentation } from "./indentation.js";
import type { TokenGrid } from "./token-grid.js";

/** A line's indentation, and the text that it should be. */
export interface MisplacedLine extends Edit {
  readonly comment?: Token;
}

function fits(text: string, lineStart: number, end: number, wanted: string): boolean {
  return end - lineStart === wanted.length && text.startsWith(wanted, lineStart);
}

function misplacedCode(indentation: Indentation): MisplacedLine[] {
  const { grid } = indentation.plan;
  const {
    tokens,
    lines,
    source: { text, lineTable },
  } = grid;
  const found: MisplacedLine[] = [];
  for (let token = 0; token < tokens.length; token++) {
    if (token > 0 && lines[token] === lines[token - 1]) continue;
    const lineStart = lineTable.startOf(lines[token]);
    const start = tokens[token].range[0];
    const wanted = indentation.of(token);
    if (fits(text, lineStart, start, wanted) || !grid.startsLine(token)) continue;
    if (!indentation.tolerates(text.slice(lineStart, start), token)) {
      found.push({ range: [lineStart, start], text: wanted });
    }
  }
  return found;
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
function misplacedComments(indentation: Indentation): MisplacedLine[] {
  const { grid } = indentation.plan;
  const found: MisplacedLine[] = [];
  const {
    source,
    source: { text, comments, lineTable },
  } = grid;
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
    if (fits(text, lineStart, start, wanted) || indentation.tolerates(text.slice(lineStart, start))) return;
    const precedesCode = (): boolean => next < grid.tokens.length && !(detachedBelow ??= detachment(grid, 1))[i];
    if (precedesCode() && fits(text, lineStart, start, indentation.of(next))) return;
    if (
      next > 0
      && fits(text, lineStart, start, indentation.of(next - 1))
      && !(detachedAbove ??= detachment(grid, -1))[i]
    ) {
      return;
    }
    // A comment that was level with the code below it stays so.
    const introduces = precedesCode() && !grid.closes(next) && fits(text, lineStart, start, grid.indentOf(next));
    found.push({ range: [lineStart, start], text: introduces ? indentation.of(next) : wanted, comment });
  });
  return found;
}

export const byPosition = (a: Edit, b: Edit): number => a.range[0] - b.range[0];

/** The lines that are not where the indentation has them, in order. */
export function misplacedLines(indentation: Indentation): MisplacedLine[] {
  const code = misplacedCode(indentation);
  return indentation.plan.settings.ignoreComments ? code : code.concat(misplacedComments(indentation)).sort(byPosition);
}
