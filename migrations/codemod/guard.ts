import { Change } from "../../engine/fix/change.js";
import { type Edit, applyEdits } from "../../engine/fix/fix.js";
import { groupBy } from "../../engine/group-by.js";
import type { Reference, Scope } from "../../engine/source/ast.js";
import type { SourceType } from "../../engine/source/language-options.js";
import { dominantLineEnd } from "../../engine/source/line-table.js";
import { ParseError } from "../../engine/source/parse-error.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { checkResolution } from "../../engine/verify/bindings.js";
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

/** How the uses of some names divide among their declarations. Moving code about leaves this as it is; a capture does not. */
function spreadOf({ scopeManager }: SourceCode, ...names: string[]): string {
  const uses = scopeManager.scopes
    .flatMap(({ references }) => references)
    .filter(({ identifier, init }) => !init && names.includes(identifier.name));
  const groups = groupBy(uses, ({ resolved }) => (resolved?.defs.length ? resolved : undefined));
  const depthOf = (scope: Scope | null): number =>
    scope && scope.block.type !== "Program" ? 1 + depthOf(scope.variableScope.upper) : 0;
  return [...groups]
    .map(([variable, { length }]) => `${variable ? depthOf(variable.scope.variableScope) : "free"} ${length}`)
    .sort()
    .join();
}

function referencesByStart({ scopeManager }: SourceCode): Map<number, Reference> {
  return new Map(
    scopeManager.scopes.flatMap(({ references }) => references.map(reference => [reference.identifier.range[0], reference])),
  );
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
    if (spreadOf(before, name, identifier.name) === spreadOf(after, name, identifier.name)) return [];
    return [
      {
        reason: `\`${identifier.name}\`, renamed to \`${name}\`, would refer to another declaration`,
        line: before.lineOf(start),
        isBroken: false,
      },
    ];
  });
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
  // Where code has moved, a diff may pair a name with its twin from another function.
  const captures = checkResolution(before, after, change).filter(({ name }) => spreadOf(before, name!) !== spreadOf(after, name!));
  const findings = [
    ...[checkDeclarations, checkHazards]
      .flatMap(check => check(before, after, change))
      .map(fault => findingOf(fault, fault.verdict === "broken")),
    // A name that loses its declaration may be meant to become a global, as when an import of `expect` is dropped.
    ...[...checkComments(before, after, change), ...captures].map(fault => findingOf(fault, false)),
  ];
  findings.push(...capturedRenames(before, after, change));
  return [...new Map(findings.map(finding => [`${finding.line} ${finding.reason}`, finding])).values()];
}

/** The checks of a fix that hold for a whole new text: it parses, and keeps its comments and the meaning of its names. */
export function checkResult(before: SourceCode, file: string, edits: readonly Edit[], sourceType?: SourceType): Finding[] {
  const text = editedText(before, edits);
  try {
    const after = parseScript(file, text, sourceType);
    if (after instanceof ParseError) throw after;
    return compare(before, after, edits);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const line = lineOfError(error, text);
    return [{ reason: `the result does not parse${line ? ` at its line ${line}` : ""}: ${error.message}`, isBroken: true }];
  }
}
