import { wouldFuse } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { ReportDescriptor, RuleContext } from "../../engine/lint/rule.js";
import type { Ranged, Token } from "../../engine/source/ast.js";
import { LINE_BREAK } from "../../engine/source/line-table.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { tokenBefore } from "./tokens.js";

/**
 * What the gap between two tokens should hold. A comment may be either end of a gap.
 * - `space`, `no-space`: some white space, or none at all.
 * - `break`, `no-break`: a line break, or none. Joined tokens get `filler` between them.
 */
export type Gap = "space" | "no-space" | "break" | "no-break";

/** Whether any white space lies between two tokens. Comments alone are not white space. */
export function isSpaced(source: SourceCode, left: Ranged, right: Ranged): boolean {
  return left.range[1] < right.range[0] && (source.text.charCodeAt(left.range[1]) <= 32 || source.isSpaceBetween(left, right));
}

export function gapHolds(source: SourceCode, left: Ranged, right: Ranged, wanted: Gap): boolean {
  if (wanted === "break" || wanted === "no-break") return source.onSameLine(left, right) === (wanted === "no-break");
  return isSpaced(source, left, right) === (wanted === "space");
}

/** Makes `filler` the white space between two tokens. It keeps comments, and never glues tokens that would fuse. */
export function setGap(source: SourceCode, left: Token, right: Token, filler: string): FixResult {
  const [start, end] = [left.range[1], right.range[0]];
  const breaksLine = LINE_BREAK.test(filler);
  const comments = end - start > 1 ? source.commentsIn(start, end) : [];
  if (!breaksLine && (left.type === "Line" || left.type === "Shebang" || comments.some(({ type }) => type === "Line"))) {
    return { refusal: "a line comment is in the way" };
  }
  if (comments.length === 0) {
    if (filler === "" && left.type !== "Block" && wouldFuse(source.getText(left), source.getText(right))) return { refusal: "the two tokens would run together" };
    return { range: [start, end], text: filler };
  }
  if (filler !== "") return { range: [comments.at(-1)!.range[1], end], text: filler };
  const closed = comments.map(comment => source.getText(comment)).join("");
  return left.value === "/" ? { refusal: "the two tokens would run together" } : { range: [start, end], text: closed };
}

/** Replaces a token with a name or a number, which must stay apart from a word before it: `get"a"`, `typeof.5`. */
export function replaceWithWord(source: SourceCode, { range }: Ranged, word: string): FixResult {
  const previous = tokenBefore(source, { range });
  if (!previous || !wouldFuse(previous.value, word)) return { range, text: word };
  // Another fix may be closing the gap.
  return previous.range[1] < range[0] ? [{ range, text: word }, { claim: [previous.range[1], range[0]] }] : { range, text: ` ${word}` };
}

export interface GapReport<MessageId extends string> extends Omit<ReportDescriptor<MessageId>, "fix"> {
  /** The white space to write, where it is not the plainest one that fits. */
  filler?: string;
}

const FILLERS: Record<Gap, string> = { "space": " ", "no-space": "", "break": "\n", "no-break": "" };

/** Reports a gap that does not hold what is wanted, with its fix. The place is the gap, unless `node` or `range` says otherwise. */
export function reportGap<MessageId extends string>(
  context: Pick<RuleContext<MessageId>, "sourceCode" | "report">, left: Token, right: Token, wanted: Gap, report: GapReport<MessageId>,
): void {
  const range = report.range ?? report.node?.range ?? [left.range[1], right.range[0]];
  context.report({ ...report, range, fix: () => setGap(context.sourceCode, left, right, report.filler ?? FILLERS[wanted]) });
}

/** `reportGap`, if the gap does not already hold what is wanted. */
export function expectGap<MessageId extends string>(
  context: Pick<RuleContext<MessageId>, "sourceCode" | "report">, left: Token, right: Token, wanted: Gap, report: GapReport<MessageId>,
): void {
  if (!gapHolds(context.sourceCode, left, right, wanted)) reportGap(context, left, right, wanted, report);
}
