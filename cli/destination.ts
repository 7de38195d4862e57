import type { Destination } from "../api/run-files.js";
import { printableLines } from "../engine/printable.js";
import { type FileFault, reasonOf } from "../engine/workspace/file-fault.js";
import { hunksOf } from "../engine/workspace/hunks.js";
import { patchOf, patchRootOf } from "../engine/workspace/patch.js";
import type { PlannedChange } from "../engine/workspace/planned-change.js";
import { WriteSession } from "../engine/workspace/write-session.js";
import { EXIT } from "./exit-status.js";
import type { WritingFlags } from "./options.js";
import { nameOf, notice, stdout } from "./terminal.js";

export function announceWait(processId: number): void {
  notice(`Waiting for another fixpoint run in this project (process ${processId}).`);
}

/** A patch for a person: decoded, coloured, and with control characters made visible. */
function readablePatch({ path, before, after }: PlannedChange): string {
  const { bold, cyan, green, red } = stdout.colors;
  const paint: Record<string, (line: string) => string> = { "@": cyan, "+": green, "-": red };
  const hunks = printableLines(hunksOf(before ?? "", after ?? "")).replace(/^[@+-].*/gmu, line => paint[line[0]](line));
  const label = (side: string, text: string | null): string =>
    text === null ? "/dev/null" : `${side}/${nameOf(path)}`;
  return `${bold(`--- ${label("a", before)}`)}\n${bold(`+++ ${label("b", after)}`)}\n${hunks}`;
}

/** Prints each change as a patch on stdout, and makes the exit status say that there were changes. */
export function patchPrinter(render: (change: PlannedChange) => Buffer): Destination {
  return {
    async write(changes) {
      const faults: FileFault[] = [];
      for (const change of changes.filter(({ before, after }) => before !== after)) {
        try {
          stdout.write(stdout.isTerminal ? readablePatch(change) : render(change));
          process.exitCode = EXIT.problems;
        } catch (error) {
          faults.push({ path: change.path, reason: reasonOf(error) });
        }
      }
      return faults;
    },
  };
}

/**
 * Runs a writing command. Its changes go to the disk, under the lock and one journal, or with `--diff` to stdout. With
 * `--test` they stand or fall together; `land` is for changes that can be kept in part.
 */
export async function withDestination<Result>(
  { diff, test }: WritingFlags,
  work: (destination: Destination) => Promise<Result>,
  cwd = process.cwd(),
): Promise<Result> {
  if (diff) {
    const root = patchRootOf(process.cwd());
    return work(patchPrinter(change => patchOf(change, root)));
  }
  const session = await WriteSession.open(cwd, { onWait: announceWait });
  try {
    if (test === undefined) return await work(session);
    const { TestGate } = await import("./test-gate.js");
    return await (await TestGate.open(test)).allOrNothing(session, work);
  } finally {
    session.close();
  }
}
