import type { Range } from "../source/ast.js";
import { perFile } from "../source/per-file.js";
import { countUpTo } from "../source/sorted-offsets.js";
import type { SourceCode } from "../source/source-code.js";
import type { Edit, FixNote } from "./fix.js";

/** One level of indentation as the file writes it: the commonest step into a block. Two spaces if it shows none. */
export const indentUnit = perFile((source): string => {
  const votes = new Map<string, number>();
  for (const [, outer, inner] of source.text.matchAll(/^([ \t]*)[^\s*].*\{[ \t]*[\r\n]+(?=([ \t]+)\S)/gmu)) {
    const step = inner.startsWith(outer) ? inner.slice(outer.length) : "";
    if (step) votes.set(step, (votes.get(step) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? /^(?:\t| {2,})/mu.exec(source.text)?.[0] ?? "  ";
});

/** Starts and ends, in turn, of the literals in which a line's leading white space is part of the value. */
const literalBounds = perFile((source): number[] =>
  [...source.nodesOfType("TemplateElement"), ...source.nodesOfType("Literal")]
    .filter(({ range }) => !source.isOneLine(range[0], range[1]))
    .sort((a, b) => a.range[0] - b.range[0])
    .flatMap(({ range }) => range),
);

/** Whether only spaces and tabs come before the offset on its line. */
export function startsLine(source: SourceCode, offset: number): boolean {
  return source.lineTable.startOf(source.lineOf(offset)) + source.indentAt(offset).length >= offset;
}

/** The offsets of the lines that start inside the range, less blank lines and those inside a template or a string. */
export function shiftableLines(source: SourceCode, [start, end]: Range): number[] {
  const { lineTable } = source;
  const starts: number[] = [];
  for (let line = source.lineOf(start) + 1; line <= lineTable.count && lineTable.startOf(line) <= end; line++) {
    const at = lineTable.startOf(line);
    const textStart = at + source.indentAt(at).length;
    if (textStart < Math.min(end, lineTable.endOf(line)) && countUpTo(literalBounds(source), at - 1) % 2 === 0) {
      starts.push(at);
    }
  }
  return starts;
}

/**
 * Moves every line of the range but its first from the indent `from` to the indent `to`, keeping deeper nesting.
 * A line that is indented less than `from` stays.
 */
export function shiftLines(source: SourceCode, range: Range, from: string, to: string): (Edit | FixNote)[] {
  if (from === to) return [];
  const edits = shiftableLines(source, range)
    .filter(at => source.text.startsWith(from, at))
    .map((at): Edit => ({ range: [at, at + from.length], text: to }));
  return edits.length > 0 ? [...edits, { reindents: range }] : [];
}
