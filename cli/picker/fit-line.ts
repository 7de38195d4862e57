import { printable } from "../../engine/printable.js";

/** A stretch of a line, which the change either touches or does not. */
export interface Span {
  readonly text: string;
  readonly isMarked: boolean;
}

const ELLIPSIS = "…";
const MOST_ROWS_UNCUT = 3;
const TAB = "    ";
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF00-\uFF60\u{20000}-\u{3FFFD}]/gu;

/** How many columns a text takes. */
export function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}/gu, "").replace(WIDE, "..")].length;
}

/** Source text as it may be shown. A changed tab must not look like the spaces that replace it. */
function visible({ text, isMarked }: Span): Span {
  const shown = printable(text).replaceAll("\uFEFF", "\\ufeff");
  return { text: shown.replaceAll("\t", isMarked ? `→${TAB.slice(1)}` : TAB), isMarked };
}

/** Keeps of a long unchanged stretch only what borders on a change. */
function shortened({ text, isMarked }: Span, index: number, all: readonly Span[], kept: number): Span {
  const characters = [...text];
  const [head, tail] = [index > 0 || all.length === 1 ? kept : 0, index < all.length - 1 ? kept : 0];
  if (isMarked || characters.length <= head + tail + 1) return { text, isMarked };
  return {
    text: characters.slice(0, head).join("") + ELLIPSIS + characters.slice(characters.length - tail).join(""),
    isMarked,
  };
}

/** A line as rows of at most `width` columns, with all of its marked text. */
export function fitLine(line: readonly Span[], width: number, isChanged: boolean): Span[][] {
  let spans = line.map(visible);
  if (widthOf(spans.map(({ text }) => text).join("")) > (isChanged ? MOST_ROWS_UNCUT * width : width)) {
    const kept = spans.length > 1 ? Math.floor(width / 3) : width - 1;
    spans = spans.map((span, index, all) => shortened(span, index, all, kept));
  }
  const rows: { text: string; isMarked: boolean }[][] = [[]];
  let used = 0;
  for (const { text, isMarked } of spans) {
    for (const character of text) {
      if ((used += widthOf(character)) > width) {
        rows.push([]);
        used = widthOf(character);
      }
      const row = rows.at(-1)!;
      if (row.at(-1)?.isMarked === isMarked) row.at(-1)!.text += character;
      else row.push({ text: character, isMarked });
    }
  }
  return rows;
}
