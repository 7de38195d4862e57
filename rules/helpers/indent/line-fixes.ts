import type { Edit, FixResult } from "../../../engine/fix/fix.js";
import type { Token } from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { Indentation } from "./indentation.js";
import { type MisplacedLine, byPosition, misplacedLines } from "./misplaced-lines.js";
import { tokenCell } from "./plan.js";

/** The edits that shift a block comment's further lines with its first; none if one of them lies further left. */
function innerLineEdits({ text, lineTable }: SourceCode, { range }: Token, old: string, wanted: string): Edit[] {
  const edits: Edit[] = [];
  for (let line = lineTable.lineOf(range[0]) + 1; lineTable.startOf(line) < range[1]; line++) {
    const start = lineTable.startOf(line);
    if (text.slice(start, lineTable.endOf(line)).trim() === "") continue;
    if (!text.startsWith(old, start)) return [];
    edits.push({ range: [start, start + old.length], text: wanted });
  }
  return edits;
}

/** The lines of text in the JSX elements whose own lines move. Rendering drops their indentation, so any is right. */
function jsxTextLines(indentation: Indentation): MisplacedLine[] {
  const {
    plan: { grid },
    unit,
  } = indentation;
  const { source } = grid;
  return source.nodesOfType("JSXText").flatMap(node => {
    const [start, end] = node.range;
    const tag = grid.first(node.parent);
    const leader = grid.leaderOf(tag);
    if (indentation.isAdrift(tokenCell(grid.first(node))) || indentation.of(leader) === grid.indentOf(leader)) {
      return [];
    }
    const text = indentation.of(tag) + unit.character.repeat(unit.size);
    return [...source.text.slice(start, end).matchAll(/(?<=[\r\n])[ \t]*(?=\S)/gu)].map(({ index, 0: old }) => ({
      range: [start + index, start + index + old.length] as const,
      text,
    }));
  });
}

function withInnerLines(source: SourceCode, line: MisplacedLine): FixResult {
  return line.comment?.type === "Block"
    ? [line, innerLineEdits(source, line.comment, source.text.slice(...line.range), line.text)]
    : line;
}

/**
 * The fix for each reported line. Lines that may have any indentation, such as the second of `a &&\n b`, are never reported,
 * so they and what hangs from them move as part of the fix of the nearest reported line above.
 */
export function lineFixes(asFound: Indentation, reported: MisplacedLine[]): FixResult[] {
  const { plan, unit } = asFound;
  const hasFollowers = asFound.hasFreeLines || plan.grid.source.text.includes("\t");
  const target = hasFollowers ? new Indentation(plan, unit, asFound) : asFound;
  const moves = (target === asFound ? reported : misplacedLines(target)).concat(jsxTextLines(target)).sort(byPosition);
  let next = 0;
  return reported.map((_line, i) => {
    const end = reported[i + 1]?.range[0] ?? Infinity;
    const edits: FixResult[] = [];
    while (next < moves.length && moves[next].range[0] < end) {
      edits.push(withInnerLines(plan.grid.source, moves[next++]));
    }
    return edits;
  });
}
