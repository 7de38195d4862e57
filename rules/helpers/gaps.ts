import { wouldFuse } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Ranged, Token } from "../../engine/source/ast.js";
import { LINE_BREAK } from "../../engine/source/line-table.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { tokenBefore } from "./tokens.js";

const WOULD_FUSE = { refusal: "the two tokens would run together" };

/** Whether any white space lies between two tokens. Comments alone are not white space. */
export function isSpaced(source: SourceCode, left: Ranged, right: Ranged): boolean {
  return (
    left.range[1] < right.range[0]
    && (source.text.charCodeAt(left.range[1]) <= 32 || source.isSpaceBetween(left, right))
  );
}

/** Makes `filler` the white space between two tokens. It keeps comments, and never glues tokens that would fuse. */
export function setGap(source: SourceCode, left: Token, right: Token, filler: string): FixResult {
  const [start, end] = [left.range[1], right.range[0]];
  const breaksLine = LINE_BREAK.test(filler);
  const comments = end - start > 1 ? source.commentsIn(start, end) : [];
  if (
    !breaksLine
    && (left.type === "Line" || left.type === "Shebang" || comments.some(({ type }) => type === "Line"))
  ) {
    return { refusal: "a line comment is in the way" };
  }
  if (comments.length === 0) {
    const fuses = filler === "" && left.type !== "Block" && wouldFuse(source.getText(left), source.getText(right));
    return fuses ? WOULD_FUSE : { range: [start, end], text: filler };
  }
  if (filler !== "") return { range: [comments.at(-1)!.range[1], end], text: filler };
  const closed = comments.map(comment => source.getText(comment)).join("");
  return left.value === "/" ? WOULD_FUSE : { range: [start, end], text: closed };
}

/** Replaces a token with a name or a number, which must stay apart from a word before it: `get"a"`, `typeof.5`. */
export function replaceWithWord(source: SourceCode, { range }: Ranged, word: string): FixResult {
  const previous = tokenBefore(source, { range });
  if (!previous || !wouldFuse(previous.value, word)) return { range, text: word };
  // Another fix may be closing the gap.
  return previous.range[1] < range[0]
    ? [{ range, text: word }, { claim: [previous.range[1], range[0]] }]
    : { range, text: ` ${word}` };
}
