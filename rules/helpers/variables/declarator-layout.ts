import type { Edit, FixNote } from "../../../engine/fix/fix.js";
import { shiftLines, shiftableLines, startsLine } from "../../../engine/fix/indentation.js";
import type { Node, Range, Token } from "../../../engine/source/ast.js";
import { LINE_BREAK } from "../../../engine/source/line-table.js";
import { perFile } from "../../../engine/source/per-file.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { Declarator } from "./one-var-style.js";

/** One missing semicolon is a slip, not a style. */
export const omitsSemicolons = perFile(source => {
  const statements = [
    ...source.nodesOfType("ExpressionStatement"),
    ...source.nodesOfType("VariableDeclaration").filter(node => !isLoopHead(node)),
  ];
  const missing = statements.filter(({ range }) => source.text[range[1] - 1] !== ";").length;
  return missing > 1 && 2 * missing > statements.length;
});

export function isLoopHead(node: Node): boolean {
  const parent = node.parent!;
  return parent.type === "ForStatement"
    ? parent.init === node
    : (parent.type === "ForInStatement" || parent.type === "ForOfStatement") && parent.left === node;
}

export const columnOf = (source: SourceCode, offset: number): number =>
  offset - source.lineTable.startOf(source.lineOf(offset));

/** The comment that ends the line of `offset`, with at most a comma or a semicolon before it. */
export function commentEndingLine(source: SourceCode, offset: number): Token | undefined {
  const [comment] = source.commentsIn(offset, source.lineTable.endOf(source.lineOf(offset)));
  return comment
    && /^[ \t,;]*$/u.test(source.text.slice(offset, comment.range[0]))
    && endsLine(source, comment.range[1])
    ? comment
    : undefined;
}

/** The doc comment that ends on the line above a statement. */
export function docCommentOf(source: SourceCode, statement: Node): Token | undefined {
  const comment = source.getCommentsBefore(statement).at(-1);
  const isDoc = comment?.type === "Block" && comment.value.startsWith("*") && startsLine(source, comment.range[0]);
  return isDoc && source.lineOf(comment.range[1]) + 1 === source.lineOf(statement.range[0]) ? comment : undefined;
}

export function endsLine(source: SourceCode, offset: number): boolean {
  const blanks = /[ \t]*(?:[\r\n\u2028\u2029]|$)/uy;
  blanks.lastIndex = offset;
  return blanks.test(source.text);
}

/** The line break that `between` holds, and its blank line if it has one. */
export function breakLike(between: string, indent: string): string | undefined {
  if (!LINE_BREAK.test(between)) return undefined;
  return `${/\n[ \t]*\r?\n/u.test(between) ? "\n\n" : "\n"}${indent}`;
}

/** The comments of a gap, each after the space or line break that it had. `end` is where the last one ends. */
export function commentsOfGap(
  source: SourceCode,
  start: number,
  comments: readonly Token[],
  indent: string,
): { text: string; end: number } {
  let text = "";
  for (const comment of comments) {
    const between = source.text.slice(start, comment.range[0]);
    const words = source.getText(comment);
    const moved = startsLine(source, comment.range[0])
      ? words.replaceAll(`\n${source.indentAt(comment.range[0])}`, `\n${indent}`)
      : words;
    text += (breakLike(between, indent) ?? (/^,?[ \t]*$/u.test(between) ? between.replace(",", "") : " ")) + moved;
    start = comment.range[1];
  }
  return { text, end: start };
}

const widened = (indent: string, by: number): string =>
  by >= 0 ? indent + " ".repeat(by) : indent.slice(0, Math.max(indent.length + by, 0));

/** Moves the later lines of a declarator whose name moves to `column`, in a statement at `indent`. */
export function realign(
  source: SourceCode,
  declarator: Declarator,
  indent: string,
  column: number,
  fate: "was alone" | "now alone" | "leads others",
): (Edit | FixNote)[] {
  const { range, init } = declarator;
  if (!init || source.isOneLine(range[0], range[1])) return [];
  // The commonest case by far, a function or an object that closes under its keyword, needs no look at each line.
  if (source.indentAt(range[1] - 1) === indent) return [];
  const lines = shiftableLines(source, range).map(start => ({ start, indent: source.indentAt(start) }));
  if (lines.length === 0) return [];
  const least = lines.reduce((best, line) => (line.indent.length < best.length ? line.indent : best), lines[0].indent);
  const shift = (from: string, to: string): (Edit | FixNote)[] => shiftLines(source, range, from, to);
  const nameColumn = columnOf(source, range[0]);

  const isUnderValue = source.isOneLine(range[0], init.range[0]) && least.length >= columnOf(source, init.range[0]);
  if (isUnderValue || fate === "leads others") {
    return least.endsWith(" ") && least.length >= nameColumn ? shift(least, widened(least, column - nameColumn)) : [];
  }
  if (fate === "was alone" || !least.startsWith(indent)) return [];
  const closesAtLeast = lines.every(
    line => line.indent !== least || "})]".includes(source.text[line.start + least.length]),
  );
  if (closesAtLeast) return least.length <= nameColumn ? shift(least, indent) : [];
  // A chain or a long operand stays one step deeper than the line that it continues.
  const own = source.indentAt(range[0]);
  return least.length > own.length && own.startsWith(indent) ? shift(own, indent) : [];
}

/** Deletes whole statements with their lines, and a blank line that would be left to open a block or to double another. */
export function removeStatements(source: SourceCode, ranges: readonly Range[]): Edit[] {
  const { text, lineTable } = source;
  const nextLine = (offset: number): number =>
    source.lineOf(offset) < lineTable.count ? lineTable.startOf(source.lineOf(offset) + 1) : text.length;
  const edits: Edit[] = [];
  const blocks: [number, number][] = [];
  for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (!startsLine(source, start) || !endsLine(source, end)) {
      edits.push({ range: [start, end + /^[ \t]*/u.exec(text.slice(end, end + 80))![0].length], text: "" });
      continue;
    }
    const [from, last] = [start - columnOf(source, start), blocks.at(-1)];
    if (last && text.slice(last[1], from).trim() === "") last[1] = nextLine(end);
    else blocks.push([from, nextLine(end)]);
  }
  for (const [start, end] of blocks) {
    const above = start === 0 ? "" : text.slice(lineTable.startOf(source.lineOf(start) - 1), start);
    edits.push({
      range: [start, /(?:^|\{)\s*$/u.test(above) && endsLine(source, end) ? nextLine(end) : end],
      text: "",
    });
  }
  return edits;
}
