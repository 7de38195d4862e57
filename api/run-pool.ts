import fs from "node:fs";
import type { Piscina } from "piscina";
import { type Draft, isConfirmed } from "../engine/source/confirmation.js";
import { measure } from "../engine/timing.js";
import { messageOf } from "../engine/user-error.js";
import { MAX_FILE_BYTES } from "../engine/workspace/read-file.js";
import { failedResult } from "./lint-result.js";
import type { Project } from "./project.js";
import { type FileOutcome, type FileTask, runFile } from "./run-file.js";
import { runFiles } from "./run-files.js";
import { startPool, threadsFor } from "./threads.js";
import { tuneV8For } from "./tune-v8.js";

/** Per thread: how many of the largest files start first, and how far the work may run ahead of the reader. */
const HEAD_START = 8;
const LOOK_AHEAD = 64;

function sizeOf({ path }: FileTask): number {
  try {
    const { size } = fs.statSync(path);
    return size > MAX_FILE_BYTES ? 0 : size;
  } catch {
    // Reading it will name the cause.
    return 0;
  }
}

async function* inThreads(
  project: Project,
  pool: Piscina,
  tasks: readonly FileTask[],
  sizes: readonly number[],
): AsyncGenerator<FileOutcome> {
  const threads = pool.maxThreads;
  const started = new Map<number, Promise<FileOutcome>>();
  const outcomeOf = async (task: FileTask): Promise<FileOutcome> => {
    try {
      const [outcome, drafts]: [FileOutcome, Draft[]] = await pool.run(task, { name: "runTask" });
      // espree judges here, where it warms up once for all threads. What it refuses is done again without oxc.
      const judge = (): boolean => drafts.every(isConfirmed);
      return (outcome.timings ? measure(judge, outcome.timings)[0] : judge()) ? outcome : await runFile(project, task);
    } catch (error) {
      return { result: failedResult(task.path, `The thread that worked on it died: ${messageOf(error)}`) };
    }
  };
  const start = (index: number): void => {
    if (index < tasks.length && !started.has(index)) started.set(index, outcomeOf(tasks[index]));
  };
  try {
    // A large file that started last would leave the other threads idle.
    [...sizes.keys()]
      .sort((a, b) => sizes[b] - sizes[a])
      .slice(0, HEAD_START * threads)
      .forEach(start);
    for (let index = 0, ahead = 0; index < tasks.length; index++) {
      while (ahead <= index + LOOK_AHEAD * threads) start(ahead++);
      yield await started.get(index)!;
      started.delete(index);
    }
  } finally {
    await pool.destroy();
  }
}

/** One outcome for each task, in order, from as many threads as pay. The project must be what its `options` alone make it. */
export async function* runPooled(project: Project, tasks: readonly FileTask[]): AsyncGenerator<FileOutcome> {
  const sizes = tasks.map(sizeOf);
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  const threads = threadsFor(project, tasks.length, bytes);
  const pool = threads > 0 ? await startPool(project, threads) : undefined;
  // Only now, since a thread that starts under other flags can use no code cache.
  await tuneV8For(bytes, pool !== undefined);
  yield* pool ? inThreads(project, pool, tasks, sizes) : runFiles(project, tasks);
}
