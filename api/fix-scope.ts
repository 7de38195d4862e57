import { isFix } from "../engine/fix/fix.js";
import type { AppliedFix } from "../engine/fix/history.js";
import { meets } from "../engine/fix/offset-map.js";
import { groupBy } from "../engine/group-by.js";
import { type ProblemFilter, both } from "../engine/lint/problem.js";
import type { Range } from "../engine/source/ast.js";
import { countUpTo } from "../engine/source/sorted-offsets.js";
import type { FoundFile } from "../engine/workspace/find-files.js";
import type { RunOptions } from "./run-options.js";

/** Names one fix of a file across runs. */
type FixName = Pick<AppliedFix, "ruleId" | "origin">;

/** A second run over a file's original text, with only some of the first run's fixes. */
export interface Replay {
  readonly text: string;
  readonly kept: readonly FixName[];
  readonly leftOut: readonly FixName[];
  readonly suppress: boolean;
}

/** Tests whether a problem of `text` starts on one of the ordered runs of lines. Only "\n" ends a line, as in git. */
function startsOnLines(text: string, runs: readonly Range[]): ProblemFilter {
  const shift = text.startsWith("\uFEFF") ? 1 : 0;
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/gu), ({ index }) => index + 1 - shift)];
  // A problem at the very end of a text that ends its last line, such as one blank line too many, belongs to that line.
  if (text.endsWith("\n")) lineStarts.pop();
  const borders = runs.flat();
  return (_, [start]) => countUpTo(borders, countUpTo(lineStarts, start)) % 2 === 1;
}

/** The problems of a file that a run is about, where that is not all of them. */
export function scopeOf(
  text: string,
  { changedLines }: FoundFile,
  { suggestions }: RunOptions,
): ProblemFilter | undefined {
  // The other rules still run, since one may mark a variable as used that a suggestion would otherwise remove.
  return both(
    changedLines && startsOnLines(text, changedLines),
    suggestions && (({ ruleId }) => suggestions.some(choice => choice.ruleId === ruleId)),
  );
}

/** Tests whether a fix belongs in a replay. */
export function replayFilter({ kept, leftOut }: Replay): ProblemFilter {
  const keys = new Set(kept.map(({ ruleId, origin }) => `${ruleId} ${origin.join()}`));
  const [keptByRule, leftOutByRule] = [kept, leftOut].map(names => groupBy(names, ({ ruleId }) => ruleId));
  return (problem, origin) => {
    const ruleId = problem.ruleId ?? (isFix(problem.fix) ? problem.fix.ruleId : "");
    // With other fixes missing, a problem may come up with other bounds than in the first run, or only now.
    return (
      keys.has(`${ruleId} ${origin.join()}`)
      || (keptByRule.has(ruleId) && !leftOutByRule.get(ruleId)?.some(name => meets(name.origin, origin)))
    );
  };
}
