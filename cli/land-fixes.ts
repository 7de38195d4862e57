import { FixSet } from "../api/fix-set.js";
import type { Project } from "../api/project.js";
import type { FileOutcome, FileTask } from "../api/run-file.js";
import { withFaults } from "../api/run-files.js";
import { land } from "./land.js";
import type { LandingFlags } from "./options.js";
import type { Output } from "./terminal.js";

/** Writes a fix run under `--test` or `--commit`. `running` gives the outcomes of `tasks`, and starts when it is first read. */
export async function landFixes(
  project: Project,
  tasks: readonly FileTask[],
  running: AsyncIterable<FileOutcome>,
  flags: LandingFlags,
  output: Output,
): Promise<{ outcomes: FileOutcome[]; isCommitted: boolean }> {
  let fixSet!: FixSet;
  const { kept, faults, isCommitted } = await land(flags, output, async () => {
    const outcomes: FileOutcome[] = [];
    for await (const outcome of running) outcomes.push(outcome);
    return (fixSet = new FixSet(project, tasks, outcomes));
  });
  return { outcomes: withFaults(await fixSet.outcomesOf(kept), faults), isCommitted };
}
