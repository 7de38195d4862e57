import type { Change } from "../fix/change.js";
import type { Token } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

const LINE_PRAGMA = /^[\s*/]*(@ts-(?:ignore|expect-error)|(?:es|ox)lint-disable(?:-next)?-line)/u;

/** The line that a pragma silences. TypeScript skips blank lines and comments to find it. */
function coveredLine(source: SourceCode, comment: Token, pragma: string): number {
  if (pragma.startsWith("@")) return source.lineOf(source.getTokenAfter(comment)?.range[0] ?? comment.range[1]);
  return source.lineOf(comment.range[1]) + (pragma.includes("next") ? 1 : 0);
}

/** A comment that silences one line must go on covering the code of that line. */
export function checkPragmaReach(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const { map } = change;
  const faults: Fault[] = [];
  for (const comment of before.comments) {
    const pragma = LINE_PRAGMA.exec(comment.value)?.[1];
    const line = pragma ? coveredLine(before, comment, pragma) : Infinity;
    if (line > before.lineTable.count) continue;
    const [start, end] = [before.lineTable.startOf(line), before.lineTable.endOf(line)];
    const stretch = [Math.min(start, comment.range[0]), Math.max(end, comment.range[1])] as const;
    const moved =
      map.changes(...stretch) && after.getTokenByRangeStart(map.newStart(comment.range[0]), { includeComments: true });
    if (!moved || moved.value !== comment.value) continue;

    // Nothing is reported at a brace or a comma, so those may move.
    const kept = before
      .getTokens({ range: [start, end] })
      .filter(({ type, range }) => type !== "Punctuator" && !map.changes(...range));
    const newLine = coveredLine(after, moved, pragma!);
    if (kept.every(({ range }) => after.lineOf(map.newStart(range[0])) === newLine)) continue;
    const suspects = change.fixesEditing(stretch).filter(({ edits }) => edits.some(({ text }) => text.includes("\n")));
    faults.push({
      check: "comments",
      verdict: "unsafe",
      reason: `code would move off the line that "${pragma}" covers`,
      suspects,
    });
  }
  return faults;
}
