import { applyVerified } from "../fix/apply-verified.js";
import type { Change } from "../fix/change.js";
import { chooseFixes } from "../fix/choose-fixes.js";
import type { Settled } from "../fix/fix-loop.js";
import type { Inspector } from "../fix/inspector.js";
import { groupBy } from "../group-by.js";
import { type Document, PHASES } from "../lint/document.js";
import type { Problem, ProblemFilter } from "../lint/problem.js";
import { RuleDocument } from "../lint/rule-document.js";
import type { Range } from "../source/ast.js";
import { SourceCode } from "../source/source-code.js";
import { CommentPlaces } from "./comment-places.js";

export interface Silenced {
  readonly after: Document;
  readonly change: Change;
  /** What is left in `after`. */
  readonly problems: Problem[];
}

/** A comment can bring up a problem of its own, such as a line that is too long. */
const MOST_ROUNDS = 8;

const isSilenceable = ({ ruleId, fatal }: Problem): boolean => ruleId !== null && !fatal;

/** Only JavaScript and TypeScript files, with no processor, have a known way to write a comment. */
function scriptOf(document: Document): SourceCode | undefined {
  const source = document instanceof RuleDocument ? document.subject.sourceCode : undefined;
  return source instanceof SourceCode ? source : undefined;
}

/** Adds disable comments for as many of the problems as it can. Each leaves the tree as it was, and is seen to silence its rules. */
export function silence(inspector: Inspector, document: Document, problems: readonly Problem[]): Silenced | undefined {
  const source = scriptOf(document);
  if (!source) return undefined;
  const places = new CommentPlaces(source);
  const lineOf = ([start]: Range): number => source.lineOf(start);
  let lines = [...groupBy(problems.filter(isSilenceable), ({ range }) => lineOf(range))].map(([line, onLine]) => {
    const ruleIds = [...new Set(onLine.map(({ ruleId }) => ruleId!))].sort();
    return { line, ruleIds, fixes: places.fixesFor(line, ruleIds) };
  });
  while ((lines = lines.filter(({ fixes }) => fixes.length > 0)).length > 0) {
    const firsts = lines.map(({ fixes }) => fixes[0]);
    // Regions go in alone, since they may make the comments for other lines needless.
    const regions = firsts.filter(({ exclusive }) => exclusive);
    const { result, rejected } = applyVerified(
      inspector,
      document,
      chooseFixes(regions.length > 0 ? regions : firsts, source.text.length),
      false,
    );
    const left = result?.after.lint(PHASES) ?? [];
    const quiet = new Set(
      result?.after.suppressed.map(
        ({ problem }) => `${problem.ruleId} ${lineOf(result.change.map.oldRange(problem.range))}`,
      ),
    );
    const placed = new Set(result?.change.fixes);
    // A problem about the whole file stays on line 1, above a comment for the next line.
    const failed = lines.filter(
      ({ line, ruleIds, fixes: [fix] }) =>
        rejected.has(fix) || (placed.has(fix) && !ruleIds.every(id => quiet.has(`${id} ${line}`))),
    );
    if (result && failed.length === 0) return { ...result, problems: left };
    for (const { fixes } of failed) fixes.shift();
  }
  return undefined;
}

/** Silences the problems that a run has left, and counts them. `accept` narrows them, as it does fixes. */
export function suppressRemaining(
  inspector: Inspector,
  settled: Settled<Document>,
  accept: ProblemFilter,
): Settled<Document> & { silenced: number } {
  const wantedIn = ({ problems, originOf }: Settled<Document>): Problem[] =>
    problems.filter(problem => isSilenceable(problem) && accept(problem, originOf(problem.range)));
  let state = settled;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { originOf, withheld } = state;
    const wanted = wantedIn(state);
    const next = wanted.length > 0 && silence(inspector, state.document, wanted);
    if (!next) break;
    const verdicts = new Map(
      [...withheld].map(([{ ruleId, range }, verdict]) => [`${ruleId} ${next.change.map.newStart(range[0])}`, verdict]),
    );
    state = {
      ...state,
      document: next.after,
      problems: next.problems,
      withheld: new Map(
        next.problems.flatMap(problem => {
          const verdict = verdicts.get(`${problem.ruleId} ${problem.range[0]}`);
          return verdict ? [[problem, verdict]] : [];
        }),
      ),
      originOf: range => originOf(next.change.map.oldRange(range)),
    };
  }
  return { ...state, silenced: state.document.suppressed.length - settled.document.suppressed.length };
}
