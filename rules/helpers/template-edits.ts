import { needsSemicolonBefore } from "../../engine/fix/adjacency.js";
import type { Edit, FixResult } from "../../engine/fix/fix.js";
import { type Node, type Range, closest } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";

/** A sum that is spread over lines is joined into one template if that ends before this column. */
const JOINED_WIDTH = 100;

const ESCAPE_OR_DELIMITER = /\\0(?!\d)|\\([0-3][0-7]{0,2}|[4-7][0-7]?)|\\([^])|`|\$\{/gu;

export function isStringLiteral(node: Node): boolean {
  return node.type === "TemplateLiteral" || (node.type === "Literal" && typeof node.value === "string");
}

/** The inside of a quoted string, as it must be written between backticks. */
function templateText(raw: string): string {
  return raw.slice(1, -1).replace(ESCAPE_OR_DELIMITER, (match, octal?: string, escaped?: string) => {
    // A template allows neither octal escapes nor `\8` and `\9`.
    if (octal) return `\\x${parseInt(octal, 8).toString(16).padStart(2, "0")}`;
    if (escaped === raw[0] || escaped === "8" || escaped === "9") return escaped;
    return match[0] === "\\" ? match : `\\${match}`;
  });
}

/** The text between two operands, less the parentheses that grouped them. */
function withoutParentheses(source: SourceCode, [start, end]: Range): string {
  return source.text
    .slice(start, end)
    .replace(/\/\*[^]*?\*\/|\/\/.*|\(\s*|\s*\)/gu, (match, at: number, gap: string) => {
      if (match[0] === "/") return match;
      // The line break after a line comment has to stay.
      return match.endsWith(")") && gap.slice(0, at).includes("//") ? match.slice(0, -1) : "";
    });
}

/** Splits operands into runs, each of which becomes one template. */
function splitWhere(operands: Node[], isBoundary: (left: Node, right: Node) => boolean): Node[][] {
  const runs: Node[][] = [];
  for (const [index, operand] of operands.entries()) {
    if (index === 0 || isBoundary(operands[index - 1], operand)) runs.push([operand]);
    else runs.at(-1)!.push(operand);
  }
  return runs;
}

function fitsOneLine(source: SourceCode, run: Node[]): boolean {
  const { lineTable } = source;
  let width = lineTable.positionOf(run[0].range[0]).column;
  for (const operand of run) {
    const [start, end] = operand.range;
    width += Math.min(end, lineTable.endOf(source.lineOf(start))) - start + (isStringLiteral(operand) ? -2 : 3);
  }
  return width < JOINED_WIDTH;
}

/** The author's breaks between two strings stay, and so do line breaks that a comment or the length of the line calls for. */
function runsOf(source: SourceCode, operands: Node[]): Node[][] {
  const hasLineComment = (left: Node, right: Node): boolean =>
    source.commentsIn(left.range[1], right.range[0]).some(({ type }) => type === "Line");
  const isBroken = (left: Node, right: Node): boolean => !source.onSameLine(left, right);
  const endsTextLine = (left: Node, right: Node): boolean =>
    isBroken(left, right) && isStringLiteral(left) && /\\n.$/u.test(source.getText(left));
  return splitWhere(
    operands,
    (left, right) =>
      (isStringLiteral(left) && isStringLiteral(right)) || hasLineComment(left, right) || endsTextLine(left, right),
  ).flatMap(run => (fitsOneLine(source, run) ? [run] : splitWhere(run, isBroken)));
}

/** The edits that make one template of a run. Expressions, and the insides of templates, are left in place. */
function editsOfRun(source: SourceCode, run: Node[]): Edit[] {
  const edits: Edit[] = [];
  let [at, pending] = [run[0].range[0], "`"];
  const keep = (start: number, end: number, after: string): void => {
    edits.push({ range: [at, start], text: pending });
    [at, pending] = [end, after];
  };
  const commentsBetween = (left: Node, right: Node | undefined): string[] =>
    right ? source.commentsIn(left.range[1], right.range[0]).map(comment => source.getText(comment)) : [];
  for (const [index, operand] of run.entries()) {
    const [start, end] = operand.range;
    if (operand.type === "TemplateLiteral") {
      keep(start + 1, end - 1, "");
    } else if (isStringLiteral(operand)) {
      pending += templateText(source.getText(operand));
    } else {
      const previous = run[index - 1];
      // Comments between two expressions go with the first.
      const leading = previous && isStringLiteral(previous) ? commentsBetween(previous, operand) : [];
      pending += `\${${[...leading, ""].join(" ")}`;
      keep(start, end, `${["", ...commentsBetween(operand, run[index + 1])].join(" ")}}`);
    }
  }
  return [...edits, { range: [at, run.at(-1)!.range[1]], text: `${pending}\`` }];
}

/** Rewrites the sum `node` of these operands, each of which is turned into a string by it, with template literals. */
export function templateEdits(source: SourceCode, node: Node, operands: Node[]): FixResult {
  if (source.commentsIn(node.range[0], operands[0].range[0]).some(({ type }) => type === "Line")) {
    return { refusal: "a line comment is in the way" };
  }
  const runs = runsOf(source, operands);
  const edits: Edit[] = [];
  let at = node.range[0];
  const ungroup = (end: number): void => {
    const text = withoutParentheses(source, [at, end]);
    if (text.length < end - at) edits.push({ range: [at, end], text });
  };
  for (const [index, run] of runs.entries()) {
    ungroup(run[0].range[0]);
    const [before, after] = [runs[index - 1]?.at(-1), runs[index + 1]?.[0]];
    const isAloneOnLine =
      !(before && source.onSameLine(before, run[0])) && !(after && source.onSameLine(run[0], after));
    // A plain string on a line of its own keeps its quotes.
    if (run.length > 1 || !isStringLiteral(run[0]) || !isAloneOnLine) {
      for (const edit of editsOfRun(source, run)) edits.push(edit);
    }
    at = run.at(-1)!.range[1];
  }
  ungroup(node.range[1]);

  const [start] = node.range;
  const statement = closest(node, ({ type, range }) => type === "ExpressionStatement" || range[0] !== start);
  const needsGuard =
    statement?.range[0] === start && edits[0].range[0] === start && needsSemicolonBefore(source, statement, "`");
  return needsGuard ? [{ range: [start, start], text: ";" }, edits] : edits;
}
