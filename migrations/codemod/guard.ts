import { Change } from "../../engine/fix/change.js";
import { type Edit, applyEdits } from "../../engine/fix/fix.js";
import type { SourceType } from "../../engine/source/language-options.js";
import { dominantLineEnd } from "../../engine/source/line-table.js";
import { ParseError } from "../../engine/source/parse-error.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { checkCaptures } from "../../engine/verify/captures.js";
import { checkComments } from "../../engine/verify/comments.js";
import { checkDeclarations } from "../../engine/verify/declarations.js";
import type { Fault } from "../../engine/verify/fault.js";
import { checkHazards } from "../../engine/verify/hazards.js";
import { lineOfError, parseScript } from "./project/script.js";

/** An objection to a file's new text. */
export interface Finding {
  readonly reason: string;
  /** The variable that it is about, if any. */
  readonly name?: string;
  /** In the old text. */
  readonly line?: number;
  /** The new code must fail, so it is never written. */
  readonly isBroken: boolean;
}

/** Edits in the order of the text, with the file's line end for each "\n". */
function ordered(source: SourceCode, edits: readonly Edit[]): Edit[] {
  const lineEnd = dominantLineEnd(source.text);
  return edits
    .map(edit => (edit.verbatim ? edit : { range: edit.range, text: edit.text.replace(/\r?\n/gu, lineEnd) }))
    .sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
}

/** A file's text after edits, with its byte-order mark. */
export function editedText(source: SourceCode, edits: readonly Edit[]): string {
  return (source.hasBOM ? "\uFEFF" : "") + applyEdits(source.text, ordered(source, edits));
}

function compare(before: SourceCode, after: SourceCode, edits: readonly Edit[]): Finding[] {
  // Each edit is a fix of its own, so that a fault's suspects tell its place.
  const change = new Change(
    before,
    ordered(before, edits).map(edit => ({
      ruleId: "codemod",
      edits: [edit],
      span: edit.range,
      reported: [-1, -1],
      kind: "code",
      exclusive: false,
    })),
  );
  const findingOf = ({ reason, name, suspects: [suspect] }: Fault, isBroken: boolean): Finding => ({
    reason,
    name,
    line: suspect && before.lineOf(suspect.span[0]),
    isBroken,
  });
  const findings = [
    ...[checkDeclarations, checkHazards]
      .flatMap(check => check(before, after, change))
      .map(fault => findingOf(fault, fault.verdict === "broken")),
    // A name that loses its declaration may be meant to become a global, as when an import of `expect` is dropped.
    ...[...checkComments(before, after, change), ...checkCaptures(before, after, change)].map(fault =>
      findingOf(fault, false),
    ),
  ];
  return [...new Map(findings.map(finding => [`${finding.line} ${finding.reason}`, finding])).values()];
}

/** The checks of a fix that hold for a whole new text: it parses, and keeps its comments and the meaning of its names. */
export function checkResult(
  before: SourceCode,
  file: string,
  edits: readonly Edit[],
  sourceType?: SourceType,
): Finding[] {
  const text = editedText(before, edits);
  try {
    const after = parseScript(file, text, sourceType);
    if (after instanceof ParseError) throw after;
    return compare(before, after, edits);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const line = lineOfError(error, text);
    return [
      { reason: `the result does not parse${line ? ` at its line ${line}` : ""}: ${error.message}`, isBroken: true },
    ];
  }
}
