import { startsLine } from "../../engine/fix/indentation.js";
import type { Token } from "../../engine/source/ast.js";
import { LINE_BREAK } from "../../engine/source/line-table.js";
import { isPragma } from "../../engine/source/pragmas.js";
import type { SourceCode } from "../../engine/source/source-code.js";

/** Whether a comment starts with a word that linters and coverage tools look for. */
export function isLinterComment({ value }: Token): boolean {
  return /^\s*(?:eslint|jscs|(?:js[hl]int|istanbul|globals?|exported)\s)/u.test(value);
}

const isBlank = (line: string): boolean => line.trim() === "";

/** The comments that start their line: each block alone, and line comments with those right below them. Tool comments are left out. */
export function commentParagraphs(source: SourceCode): Token[][] {
  const paragraphs: Token[][] = [];
  for (const comment of source.comments) {
    const line = source.lineOf(comment.range[0]);
    if (!startsLine(source, comment.range[0]) || isLinterComment(comment) || isPragma(comment)) continue;
    const open = paragraphs.at(-1);
    const above = open?.at(-1);
    if (comment.type === "Line" && above?.type === "Line" && source.lineOf(above.range[0]) === line - 1) {
      open!.push(comment);
    } else paragraphs.push([comment]);
  }
  return paragraphs;
}

/** Whether the comment's first line is `/*` and then `opener`, its last is only the end mark, and those between match `inner`. */
function isFramed({ type, value }: Token, opener: string, inner: RegExp): boolean {
  const lines = value.split(LINE_BREAK);
  return (
    type === "Block"
    && lines[0].trimEnd() === opener
    && isBlank(lines[lines.length - 1])
    && lines.slice(1, -1).every(line => inner.test(line))
  );
}

export const isStarred = (comment: Token): boolean => isFramed(comment, "", /^\s*\*/u);
export const isJsDoc = (comment: Token): boolean => isFramed(comment, "*", /^\s* /u);

function withoutSharedSpace(lines: string[]): string[] {
  return lines.every(line => isBlank(line) || line.startsWith(" "))
    ? lines.map(line => line.replace(/^ /u, ""))
    : lines;
}

/** A bare block's text starts three columns in, under its first word, unless a line starts further left. */
function bareLines(lines: string[], indent: string): string[] {
  const leadOf = (line: string): number => /^\s*\*?\s*/u.exec(line)![0].length;
  const margin = lines
    .slice(1)
    .reduce((least, line) => (isBlank(line) ? least : Math.min(least, leadOf(line))), indent.length + 3);
  return lines.map((line, i) => {
    const lead = leadOf(line);
    return isBlank(line)
      ? ""
      : (i === 0 || lead <= indent.length + 3 ? "" : line.slice(margin, lead).replace("*", " ")) + line.slice(lead);
  });
}

/** The lines of a paragraph without comment marks, keeping their indentation relative to one another. */
export function paragraphLines(paragraph: Token[], indent: string): string[] {
  const [first] = paragraph;
  if (first.type === "Line") return withoutSharedSpace(paragraph.map(({ value }) => value));
  const lines = first.value.split(LINE_BREAK);
  if (isStarred(first)) return withoutSharedSpace(lines.slice(1, -1).map(line => line.replace(/^\s*\*/u, "")));
  return isJsDoc(first) ? bareLines(lines, indent).slice(1, -1) : bareLines(lines, indent);
}
