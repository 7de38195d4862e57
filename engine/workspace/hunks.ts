import { lazyPackage } from "../lazy-package.js";

const jsdiff = lazyPackage<typeof import("diff")>("diff");

const CONTEXT = 3;
/** The search is quadratic in this. Past it, the lines are compared in halves. */
const MAX_EDIT_LENGTH = 1000;

type Pair = readonly [before: number, after: number];

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/gu) ?? [];

/** Pairs up equal lines, in order, among the line numbers `old` and `fresh`. */
function matchLines(before: string[], after: string[], old: number[], fresh: number[]): Pair[] {
  const parts = jsdiff().diffArrays(
    old.map(line => before[line]),
    fresh.map(line => after[line]),
    { maxEditLength: MAX_EDIT_LENGTH },
  );
  if (!parts) {
    const [oldHalf, freshHalf] = [old.length >> 1, fresh.length >> 1];
    return matchLines(before, after, old.slice(0, oldHalf), fresh.slice(0, freshHalf)).concat(
      matchLines(before, after, old.slice(oldHalf), fresh.slice(freshHalf)),
    );
  }
  const pairs: Pair[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let left = count; left > 0; left--) pairs.push([old[i++], fresh[j++]]);
  }
  return pairs;
}

/** Each run of changed lines, as where it starts and ends in both texts. */
function changedRuns(before: string[], after: string[]): { start: Pair; end: Pair }[] {
  // A line that only one side has cannot match, and after re-indenting that is most of them.
  const shared = (lines: string[], other: Set<string>): number[] =>
    [...lines.keys()].filter(line => other.has(lines[line]));
  const pairs = matchLines(before, after, shared(before, new Set(after)), shared(after, new Set(before)));
  const runs = [];
  let start: Pair = [0, 0];
  for (const end of [...pairs, [before.length, after.length] as const]) {
    if (end[0] > start[0] || end[1] > start[1]) runs.push({ start, end });
    start = [end[0] + 1, end[1] + 1];
  }
  return runs;
}

function marked(mark: string, lines: string[], from: number, to: number): string {
  return lines
    .slice(from, to)
    .map(line => mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`))
    .join("");
}

const span = (from: number, to: number): string => `${to > from ? from + 1 : from},${to - from}`;

/** The hunks of a unified diff. Only "\n" ends a line, as in git, so a "\r" stays part of its line. */
export function hunksOf(beforeText: string, afterText: string): string {
  const [before, after] = [linesOf(beforeText), linesOf(afterText)];
  const runs = changedRuns(before, after);
  let hunks = "";
  for (let index = 0; index < runs.length;) {
    const first = runs[index].start;
    const lead = Math.min(CONTEXT, first[0]);
    let [body, last]: [string, Pair] = ["", [first[0] - lead, first[1] - lead]];
    do {
      const { start, end } = runs[index++];
      body +=
        marked(" ", before, last[0], start[0])
        + marked("-", before, start[0], end[0])
        + marked("+", after, start[1], end[1]);
      last = end;
    } while (index < runs.length && runs[index].start[0] - last[0] <= 2 * CONTEXT);
    const trail = Math.min(CONTEXT, before.length - last[0]);
    hunks += `@@ -${span(first[0] - lead, last[0] + trail)} +${span(first[1] - lead, last[1] + trail)} @@\n`;
    hunks += body + marked(" ", before, last[0], last[0] + trail);
  }
  return hunks;
}
