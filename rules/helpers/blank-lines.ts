import type { Edit, FixResult } from "../../engine/fix/fix.js";
import type { Node, Ranged } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { COMMENT_IN_THE_WAY } from "./line-breaks.js";
import { isPunctuator } from "./tokens.js";

/** Two tokens or comments with only white space between them. */
export type Neighbours = readonly [above: Ranged, below: Ranged];

export function hasBlankLine(source: SourceCode, [above, below]: Neighbours): boolean {
  return source.lineOf(below.range[0]) - source.lineOf(above.range[1]) > 1;
}

/** The stretches of white space between two tokens, which comments divide. */
export function gapsBetween(source: SourceCode, left: Ranged, right: Ranged): Neighbours[] {
  const ends = [left, ...source.commentsIn(left.range[1], right.range[0]), right];
  return ends.slice(1).map((below, i) => [ends[i], below]);
}

/** The gaps between a statement or class member and the next. In `a \n ;[b]` the semicolon counts as the start of the second. */
export function gapsAfter(source: SourceCode, node: Node, next: Node): Neighbours[] {
  let last = source.getLastToken(node)!;
  const previous = source.getLastToken(node, 1);
  const guardsNext =
    isPunctuator(last, ";") && previous && !source.onSameLine(previous, last) && source.onSameLine(last, next);
  if (guardsNext) return gapsBetween(source, previous, last);
  const gaps: Neighbours[] = [];
  // Stray semicolons may lie between class members.
  do gaps.push(...gapsBetween(source, last, (last = source.getTokenAfter(last)!)));
  while (isPunctuator(last, ";") && last.range[0] < next.range[0]);
  return gaps;
}

/** Puts a blank line at the first line break, so that a trailing comment stays on its line. */
function addBlankLine(source: SourceCode, gaps: readonly Neighbours[]): Edit {
  const broken = gaps.find(([above, below]) => !source.onSameLine(above, below));
  const [
    {
      range: [, end],
    },
  ] = broken ?? gaps[gaps.length - 1];
  return { range: [end, end], text: broken ? "\n" : "\n\n" };
}

/** Keeps the indentation of the line below. */
function removeBlankLines({ lineTable }: SourceCode, [above, below]: Neighbours): Edit {
  const [firstBlank, lineBelow] = [lineTable.lineOf(above.range[1]) + 1, lineTable.lineOf(below.range[0])];
  return { range: [lineTable.startOf(firstBlank), lineTable.startOf(lineBelow)], text: "" };
}

/** Adds a blank line among the gaps, or removes the one there is. Blank lines on both sides of a comment set it apart, and stay. */
export function setBlankLine(source: SourceCode, gaps: readonly Neighbours[], wanted: "always" | "never"): FixResult {
  if (wanted === "always") return addBlankLine(source, gaps);
  const blank = gaps.filter(gap => hasBlankLine(source, gap));
  return blank.length > 1 ? COMMENT_IN_THE_WAY : removeBlankLines(source, blank[0]);
}
