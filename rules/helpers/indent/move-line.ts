import type { Edit } from "../../../engine/fix/fix.js";
import type { Token } from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";

/** The edits that shift a block comment's further lines with its first; none if one of them lies further left. */
function innerLineEdits({ text, lineTable }: SourceCode, { range }: Token, old: string, wanted: string): Edit[] {
  const edits: Edit[] = [];
  for (let line = lineTable.lineOf(range[0]) + 1; lineTable.startOf(line) < range[1]; line++) {
    const start = lineTable.startOf(line);
    if (start === lineTable.endOf(line)) continue;
    if (!text.startsWith(old, start)) return [];
    edits.push({ range: [start, start + old.length], text: wanted });
  }
  return edits;
}

/** Gives the line that starts with `leader` the indentation `wanted`. */
export function moveLine(source: SourceCode, lineStart: number, leader: Token, wanted: string): Edit | Edit[] {
  const edit: Edit = { range: [lineStart, leader.range[0]], text: wanted };
  return leader.type === "Block" ? [edit, ...innerLineEdits(source, leader, source.text.slice(...edit.range), wanted)] : edit;
}
