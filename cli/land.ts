import { MOST_GUILTY_PER_MAKER, type Verdict, bisect } from "../engine/landing/bisect.js";
import type { ChangeSet, Unit } from "../engine/landing/change-set.js";
import { grouped, plural } from "../engine/plural.js";
import { printable, printableLines } from "../engine/printable.js";
import { Committer } from "../engine/workspace/committer.js";
import type { FileFault } from "../engine/workspace/file-fault.js";
import type { PlannedChange } from "../engine/workspace/planned-change.js";
import { WorkingCopy } from "../engine/workspace/working-copy.js";
import { commitSteps } from "./commit-steps.js";
import { withDestination } from "./destination.js";
import { EXIT } from "./exit-status.js";
import type { LandingFlags } from "./options.js";
import { type Output, nameOf } from "./terminal.js";
import { TestGate } from "./test-gate.js";

/** Puts versions of files on disk ahead of the landing, each as a change to the original. Returns those that failed. */
export type Save = (versions: readonly PlannedChange[]) => Promise<FileFault[]>;

export interface Landing<Part> {
  /** The units that the tests allow. */
  readonly kept: readonly Part[];
  /** Files that could not be written. The caller reports them. */
  readonly faults: FileFault[];
  /** Commits were made, and the way to undo them is already printed. */
  readonly isCommitted: boolean;
}

function printVerdict({ kept, guilty, abandoned }: Verdict<Unit>, gate: TestGate, output: Output): void {
  const [runs, leftOut] = [plural(gate.runs, "test run"), guilty.length + abandoned.length];
  if (leftOut === 0) return kept.length > 0 ? output.line(`The tests pass with the changes (${runs}).`) : undefined;
  process.exitCode = EXIT.problems;
  output.line(
    `${output.colors.red(`Left out ${plural(leftOut, "change")} that the tests fail with`)}, and kept ${grouped(kept.length)} (${runs}):`,
  );
  for (const { path, line, maker } of guilty) {
    output.line(`  ${path ? `${nameOf(path)}${line ? `:${line}` : ""}  ` : ""}${printable(maker)}`);
  }
  for (const maker of new Set(abandoned.map(unit => unit.maker))) {
    const count = grouped(abandoned.filter(unit => unit.maker === maker).length);
    output.line(
      `  ${count} more of ${printable(maker)}, not told apart after ${MOST_GUILTY_PER_MAKER} of its changes failed`,
    );
  }
  if (gate.lastFailure) output.line(output.colors.dim(`The last failure:${printableLines(gate.lastFailure)}`));
}

/**
 * Runs a writing command whose changes can be made in part, under `--diff`, `--test` and `--commit`. `prepare` runs under
 * the project's lock, once the tree is known to be clean and the tests to pass. What was left out and committed goes to `output`.
 */
export async function land<Part extends Unit>(
  { diff, test, commit }: LandingFlags,
  output: Output,
  prepare: (save: Save) => Promise<ChangeSet<Part>>,
): Promise<Landing<Part>> {
  return withDestination({ diff }, async destination => {
    const committer = commit ? new Committer(process.cwd()) : undefined;
    const gate = test === undefined ? undefined : await TestGate.open(test);
    const copy = new WorkingCopy(destination);
    // A patch cannot be taken back, so it is printed once, at the end.
    const changeSet = await prepare(async versions => (diff ? [] : copy.write(versions)));
    let kept = changeSet.units;
    if (gate) {
      const verdict = await bisect(kept, async some => {
        await copy.switchTo(await changeSet.changesOf(some));
        return gate.passes(`with ${grouped(some.length)} of ${plural(changeSet.units.length, "change")}`);
      });
      printVerdict(verdict, gate, output);
      kept = verdict.kept;
    }
    const isCommitted =
      committer && kept.length > 0
        ? await commitSteps(changeSet, kept, copy, committer, output)
        : await copy.switchTo(await changeSet.changesOf(kept));
    return { kept, faults: [...copy.faults.values()], isCommitted: isCommitted === true };
  });
}
