import type { FileFault } from "../engine/workspace/file-fault.js";
import type { PlannedChange } from "../engine/workspace/planned-change.js";
import { BATCH_FILES } from "../engine/workspace/replace-files.js";
import { failedResult } from "./lint-result.js";
import type { Project } from "./project.js";
import { type FileOutcome, type FileTask, type FixFilter, runFile } from "./run-file.js";

/** Where changes go: to the disk through a `WriteSession`, or into a patch. */
export interface Destination {
  /** Returns the changes that could not be made. */
  write(changes: readonly PlannedChange[]): Promise<FileFault[]>;
}

const BATCH_CHARACTERS = 2_000_000;

/** One outcome for each file, in order. None is kept, so memory does not grow with the number of files. */
export async function* runFiles(
  project: Project,
  files: readonly FileTask[],
  filter?: FixFilter,
): AsyncGenerator<FileOutcome> {
  for (const file of files) yield await runFile(project, file, filter);
}

/** The outcomes, with those of files that could not be written turned into failures. */
export function withFaults(outcomes: readonly FileOutcome[], faults: readonly FileFault[]): FileOutcome[] {
  return outcomes.map(outcome => {
    const fault = faults.find(({ path }) => path === outcome.result?.filePath);
    return fault ? { result: failedResult(fault.path, `Not changed. ${fault.reason}`) } : outcome;
  });
}

async function deliver(batch: FileOutcome[], destination: Destination): Promise<FileOutcome[]> {
  return withFaults(batch, await destination.write(batch.flatMap(({ change }) => change ?? [])));
}

/** Hands the changes to `destination` in batches, which share the cost of flushing. A file that fails comes out as failed. */
export async function* delivered(
  outcomes: AsyncIterable<FileOutcome>,
  destination: Destination,
): AsyncGenerator<FileOutcome> {
  let [batch, characters]: [FileOutcome[], number] = [[], 0];
  for await (const outcome of outcomes) {
    batch.push(outcome);
    characters += outcome.change?.after?.length ?? 0;
    if (batch.length < BATCH_FILES && characters < BATCH_CHARACTERS) continue;
    yield* await deliver(batch, destination);
    [batch, characters] = [[], 0];
  }
  yield* await deliver(batch, destination);
}
