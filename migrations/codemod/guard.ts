import { Change } from "../../engine/fix/change.js";
import { type Edit, applyEdits } from "../../engine/fix/fix.js";
import type { Reference } from "../../engine/source/ast.js";
import { dominantLineEnd } from "../../engine/source/line-table.js";
import { ParseError } from "../../engine/source/parse-error.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { checkResolution } from "../../engine/verify/bindings.js";
import { checkComments } from "../../engine/verify/comments.js";
import { checkDeclarations } from "../../engine/verify/declarations.js";
import { checkHazards } from "../../engine/verify/hazards.js";
import { lineOfError, parseScript } from "./project/script.js";
import { editsBetween } from "./text-edits.js";

/** An objection to a file's new text. */
export interface Finding {
  readonly reason: string;
  /** In the old text. */
  readonly line?: number;
  /** The new code must fail, so it is never written. */
  readonly isBroken: boolean;
}

/** A file's text, with its byte-order mark, after edits that are in any order and write "\n" for the file's line end. */
export function editedText(source: SourceCode, edits: readonly Edit[]): string {
  const lineEnd = dominantLineEnd(source.text);
  const ordered = edits.map(({ range, text }) => ({ range, text: text.replace(/\r?\n/gu, lineEnd) }))
    .sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  return (source.hasBOM ? "\uFEFF" : "") + applyEdits(source.text, ordered);
}

function referencesByStart({ scopeManager }: SourceCode): Map<number, Reference> {
  return new Map(scopeManager.scopes.flatMap(({ references }) => references.map(reference => [reference.identifier.range[0], reference])));
}

/** A fix is checked on the names that it does not touch. A transform that renames a variable must also keep its uses. */
function capturedRenames(before: SourceCode, after: SourceCode, { map }: Change): Finding[] {
  const nows = referencesByStart(after);
  return [...referencesByStart(before)].flatMap(([start, { identifier, resolved }]) => {
    const now = nows.get(map.newStart(start));
    const [declared] = resolved?.identifiers ?? [];
    if (!declared || !now?.resolved?.identifiers[0] || now.identifier.name === identifier.name) return [];
    const [at, { name }] = [map.newStart(declared.range[0]), now.identifier];
    const isRenamed = after.getTokenByRangeStart(at)?.value === name;
    if (!isRenamed || now.resolved.identifiers.some(({ range }) => range[0] === at)) return [];
    return [{ reason: `\`${identifier.name}\`, renamed to \`${name}\`, would refer to another declaration`, line: before.lineOf(start), isBroken: false }];
  });
}

function compare(before: SourceCode, after: SourceCode): Finding[] {
  // Each edit is a fix of its own, so that a fault's suspects tell its place.
  const change = new Change(before, editsBetween(before.text, after.text).map(edit =>
    ({ ruleId: "codemod", edits: [edit], span: edit.range, reported: [-1, -1], kind: "code", exclusive: false })));
  // A name that loses its declaration may be meant to become a global, as when an import of `expect` is dropped.
  const checks = [[checkDeclarations, true], [checkHazards, true], [checkComments, false], [checkResolution, false]] as const;
  const findings = checks.flatMap(([check, canBreak]) => check(before, after, change).map(({ reason, verdict, suspects }): Finding =>
    ({ reason, line: suspects[0] && before.lineOf(suspects[0].span[0]), isBroken: canBreak && verdict === "broken" })));
  findings.push(...capturedRenames(before, after, change));
  return [...new Map(findings.map(finding => [`${finding.line} ${finding.reason}`, finding])).values()];
}

/** The checks of a fix that hold for a whole new text: it parses, and keeps its comments and the meaning of its names. */
export function checkResult(before: SourceCode, file: string, text: string): Finding[] {
  try {
    const after = parseScript(file, text);
    if (after instanceof ParseError) throw after;
    return compare(before, after);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const line = lineOfError(error, text);
    return [{ reason: `the result does not parse${line ? ` at its line ${line}` : ""}: ${error.message}`, isBroken: true }];
  }
}
