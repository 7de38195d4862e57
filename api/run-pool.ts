import fs from "node:fs";
import { setImmediate } from "node:timers/promises";
import { postponingConfirmation } from "../engine/source/confirmation.js";
import { isTypeScriptFile } from "../engine/source/language-options.js";
import { messageOf } from "../engine/user-error.js";
import { MAX_FILE_BYTES } from "../engine/workspace/read-file.js";
import { failedResult } from "./lint-result.js";
import type { Project } from "./project.js";
import { type FileOutcome, type FileTask, runFile } from "./run-file.js";
import { runFiles } from "./run-files.js";
import { mayAddThreads, startPool, threadsFor } from "./threads.js";
import { tuneV8For } from "./tune-v8.js";

/** Per thread: how many of the largest files start first, and how far the work may run ahead of the reader. */
const HEAD_START = 8;
const LOOK_AHEAD = 64;
/** From this much JavaScript on, espree's last word on each file is worth a thread of its own. */
const CONFIRMING_THREAD_BYTES = 400_000;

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
  tasks: readonly FileTask[],
  sizes: readonly number[],
  threads: number,
): AsyncGenerator<FileOutcome> {
  const pool = await startPool(project, threads);
  const started = new Map<number, Promise<FileOutcome>>();
  const start = (index: number): void => {
    if (index >= tasks.length || started.has(index)) return;
    const lost = (error: unknown): FileOutcome => ({
      result: failedResult(tasks[index].path, `The thread that worked on it died: ${messageOf(error)}`),
    });
    started.set(index, pool.run(tasks[index], { name: "runTask" }).catch(lost));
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

/** Fixes in this thread while another has espree judge the results. One that it does not confirm is done again, in full. */
async function* confirmedAside(project: Project, tasks: readonly FileTask[]): AsyncGenerator<FileOutcome> {
  const pool = await startPool(project, 1, LOOK_AHEAD);
  const waiting: { task: FileTask; outcome: FileOutcome; confirmed: Promise<boolean> | true }[] = [];
  try {
    for (const [index, task] of tasks.entries()) {
      const [outcome, drafts] = await postponingConfirmation(() => runFile(project, task));
      waiting.push({
        task,
        outcome,
        confirmed: drafts.length === 0 || pool.run(drafts, { name: "confirmAll" }).catch(() => false),
      });
      // The pool hands out work only when the event loop turns.
      await setImmediate();
      for (const oldest of waiting.splice(0, index + 1 === tasks.length ? Infinity : waiting.length - LOOK_AHEAD / 2)) {
        yield (await oldest.confirmed) ? oldest.outcome : await runFile(project, oldest.task);
      }
    }
  } finally {
    await pool.destroy();
  }
}

/** One outcome for each task, in order, from as many threads as pay. The project must be what its `options` alone make it. */
export async function* runPooled(project: Project, tasks: readonly FileTask[]): AsyncGenerator<FileOutcome> {
  const sizes = tasks.map(sizeOf);
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  await tuneV8For(bytes);
  const threads = threadsFor(project, tasks.length, bytes);
  if (threads > 0) return yield* inThreads(project, tasks, sizes, threads);

  const scriptBytes = sizes.reduce((sum, size, index) => sum + (isTypeScriptFile(tasks[index].path) ? 0 : size), 0);
  const isAside =
    project.options.fix && tasks.length > 1 && scriptBytes > CONFIRMING_THREAD_BYTES && mayAddThreads(project);
  yield* isAside ? confirmedAside(project, tasks) : runFiles(project, tasks);
}
