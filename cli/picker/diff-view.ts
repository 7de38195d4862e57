import { diffArrays } from "diff";
import { hunksOf } from "../../engine/workspace/hunks.js";
import type { Colors } from "../terminal.js";
import { type Span, fitLine, widthOf } from "./fit-line.js";

export interface DiffStyle {
  readonly columns: number;
  /** Unchanged lines on each side of a change, up to three. */
  readonly context: number;
  readonly colors: Colors;
}

interface Line {
  readonly sign: " " | "-" | "+";
  readonly number: number;
  /** With its line end. */
  readonly text: string;
}

/** Past this many changed words, marking them tells nothing and takes long. */
const MAX_EDIT_LENGTH = 400;

function linesOf(before: string, after: string): Line[] {
  const lines: Line[] = [];
  let [old, fresh] = [0, 0];
  for (const [, sign, text, noNewline] of hunksOf(before, after).matchAll(/([ +@-])([^\n]*\n)(\\[^\n]*\n)?/gu)) {
    if (sign === "@") [old, fresh] = /-(\d+),\d+ \+(\d+)/u.exec(text)!.slice(1).map(Number);
    else {
      lines.push({
        sign: sign as Line["sign"],
        number: sign === "+" ? fresh : old,
        text: noNewline ? text.slice(0, -1) : text,
      });
    }
    if (sign === " " || sign === "-") old++;
    if (sign === " " || sign === "+") fresh++;
  }
  return lines;
}

const wordsOf = (lines: readonly Line[]): string[] =>
  lines.flatMap(({ text }) => text.match(/[\p{L}\p{N}_$]+|\r?\n|[^]/gu) ?? []);

/** Cuts one side's spans into lines. A line end shows only where nothing else tells the two sides apart. */
function splitLines(spans: readonly Span[], showsEnds: boolean): Span[][] {
  const lines: Span[][] = [[]];
  for (const { text, isMarked } of spans) {
    for (const [, body, end] of text.matchAll(/([^]*?)(\r?\n|$)/gu)) {
      if (body) lines.at(-1)!.push({ text: body, isMarked });
      if (end && isMarked && showsEnds) lines.at(-1)!.push({ text: end === "\n" ? "\\n" : "\\r\\n", isMarked });
      if (end) lines.push([]);
    }
  }
  return lines;
}

/** The spans of each line in a run of removed lines and then added ones. */
function markWords(run: readonly Line[]): Span[][] {
  const [removed, added] = ["-", "+"].map(sign => run.filter(line => line.sign === sign));
  const parts =
    removed.length > 0
    && added.length > 0
    && diffArrays(wordsOf(removed), wordsOf(added), { maxEditLength: MAX_EDIT_LENGTH });
  if (!parts) return run.map(({ text }) => [{ text: text.replace(/\r?\n$/u, ""), isMarked: run[0].sign !== " " }]);
  const showsEnds = parts.every(part => !(part.added || part.removed) || part.value.every(word => word.endsWith("\n")));
  const side = (other: "added" | "removed"): Span[][] =>
    splitLines(
      parts
        .filter(part => !part[other])
        .map(part => ({ text: part.value.join(""), isMarked: part.added || part.removed })),
      showsEnds,
    );
  return [...side("added").slice(0, removed.length), ...side("removed").slice(0, added.length)];
}

function rowsOf(
  { sign, number }: Line,
  spans: readonly Span[],
  digits: number,
  { columns, colors }: DiffStyle,
): string[] {
  const paint = { " ": String, "-": colors.red, "+": colors.green }[sign];
  const isPartlyMarked = spans.some(({ isMarked }) => isMarked) && spans.some(({ isMarked }) => !isMarked);
  const gutter = " ".repeat(digits + " + ".length);
  return fitLine(spans, columns - gutter.length, sign !== " ").flatMap((row, index) => {
    const body = row.map(({ text, isMarked }) => (isMarked && isPartlyMarked ? colors.inverse(text) : text)).join("");
    const shown = `${colors.dim(String(index === 0 ? number : "").padStart(digits))} ${paint(`${sign} ${body}`)}`;
    const carets = row
      .map(({ text, isMarked }) => (isMarked ? "^" : " ").repeat(widthOf(text)))
      .join("")
      .trimEnd();
    return isPartlyMarked && carets && !colors.isColorSupported
      ? [shown, gutter + carets]
      : [body ? shown : shown.trimEnd()];
  });
}

/** A change as numbered rows for the terminal. Changed words are in reverse video or, without colour, have carets under them. */
export function diffView(before: string, after: string, style: DiffStyle): string[] {
  const lines = linesOf(before, after);
  const digits = 1 + String(lines.reduce((most, { number }) => Math.max(most, number), 0)).length;
  const isNearChange = (index: number): boolean =>
    lines.slice(Math.max(0, index - style.context), index + style.context + 1).some(({ sign }) => sign !== " ");
  const rows: string[] = [];
  for (let index = 0, lastContext: number | undefined; index < lines.length;) {
    const { sign, number } = lines[index];
    let end = index + 1;
    while (sign !== " " && end < lines.length && lines[end].sign !== " ") end++;
    const run = lines.slice(index, end);
    if (isNearChange(index)) {
      if (sign === " " && lastContext !== undefined && number > lastContext + 1) {
        rows.push(style.colors.dim(":".padStart(digits)));
      }
      markWords(run).forEach((spans, at) => rowsOf(run[at], spans, digits, style).forEach(row => rows.push(row)));
      lastContext = sign === " " ? number : undefined;
    }
    index = end;
  }
  return rows;
}
