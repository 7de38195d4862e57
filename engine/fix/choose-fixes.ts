import type { Range } from "../source/ast.js";
import type { Fix } from "./fix.js";

const EDITED = 1;
const CLAIMED = 2;
const REINDENTED = 4;
const GAINS_LINE = 8;

/** Cell `2n` stands for the point at offset `n`, and cell `2n + 1` for the character there. */
type Cells = [from: number, to: number];
const interior = ([start, end]: Range): Cells =>
  start === end ? [2 * start, 2 * start] : [2 * start + 1, 2 * end - 1];
const withEnds = ([start, end]: Range): Cells => [2 * start, 2 * end];

/** Calls `visit` with each stretch that the fix uses, the mark it leaves there and the marks it cannot share; stops at a false. */
function everyUse(fix: Fix, visit: (cells: Cells, mark: number, clashes: number) => boolean): boolean {
  for (const { range, text } of fix.edits) {
    const addsLine = text.includes("\n");
    if (
      !visit(
        interior(range),
        addsLine ? EDITED | GAINS_LINE : EDITED,
        addsLine ? EDITED | CLAIMED | REINDENTED : EDITED | CLAIMED,
      )
    ) {
      return false;
    }
  }
  return (
    (!fix.exclusive || visit(withEnds(fix.span), EDITED, EDITED | CLAIMED))
    && (fix.claims?.every(range => visit(interior(range), CLAIMED, EDITED)) ?? true)
    && (fix.reindents?.every(range => visit(interior(range), REINDENTED, GAINS_LINE | REINDENTED)) ?? true)
  );
}

/** The fixes that can be applied together, taken from the start of the text. */
export function chooseFixes(fixes: readonly Fix[], textLength: number): Fix[] {
  if (fixes.length <= 1) return [...fixes];
  const marks = new Uint8Array(2 * textLength + 1);
  const isFree = ([from, to]: Cells, _mark: number, clashes: number): boolean => {
    for (let cell = from; cell <= to; cell++) if (marks[cell] & clashes) return false;
    return true;
  };
  const occupy = ([from, to]: Cells, mark: number): boolean => {
    for (let cell = from; cell <= to; cell++) marks[cell] |= mark;
    return true;
  };
  return fixes
    .toSorted((a, b) => a.span[0] - b.span[0] || a.span[1] - b.span[1])
    .filter(fix => everyUse(fix, isFree) && everyUse(fix, occupy));
}

/** As many of the fixes as can be verified together: of one kind, code first, and not overlapping. */
export function compatibleFixes(fixes: readonly Fix[], textLength: number): Fix[] {
  const code = fixes.filter(({ kind }) => kind === "code");
  return chooseFixes(code.length > 0 ? code : fixes, textLength);
}
