import fs from "node:fs";
import os from "node:os";
import { ownFile } from "../engine/lazy-package.js";
import { messageOf } from "../engine/user-error.js";
import { MAX_FILE_BYTES } from "../engine/workspace/read-file.js";
import { failedResult } from "./lint-result.js";
import type { Project } from "./project.js";
import { type FileOutcome, type FileTask, runFile } from "./run-file.js";

/** A thread must load and warm up the whole engine before it earns anything. */
const BYTES_PER_THREAD = 400_000;
/** In a run of this size, inlining costs V8's optimizing compiler more time than the faster code wins back. */
const SHORT_RUN_BYTES = [50_000, 20_000_000];
const MOST_THREADS = 8;
/** Per thread: how many of the largest files start first, and how far the threads may run ahead of the reader. */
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

/** Under `ulimit -v`, a thread that cannot reserve its heap takes the whole process down. */
function isAddressSpaceLimited(): boolean {
  return fs.existsSync("/proc/self/limits") && /^Max address space\s+\d/mu.test(fs.readFileSync("/proc/self/limits", "utf8"));
}

function threadsFor({ options: { concurrency }, usedConfigs }: Project, files: number, bytes: number): number {
  if (typeof concurrency === "number") return concurrency > 1 ? Math.min(concurrency, files) : 0;
  // Each thread would build the type checker's whole program again.
  const isTyped = [...usedConfigs.keys()].some(({ languageOptions: { parserOptions } }) => parserOptions?.project || parserOptions?.projectService);
  const threads = Math.min(Math.floor(bytes / BYTES_PER_THREAD), files, os.availableParallelism(), MOST_THREADS);
  return threads < 2 || concurrency === "off" || isTyped || isAddressSpaceLimited() ? 0 : threads;
}

async function* inThreads(project: Project, tasks: readonly FileTask[], sizes: readonly number[], threads: number): AsyncGenerator<FileOutcome> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina<FileTask, FileOutcome>({
    filename: ownFile("dist/worker.js").href, workerData: project.options, minThreads: threads, maxThreads: threads, recordTiming: false,
    // A tree outlives several collections of the default young generation, and is copied in each.
    resourceLimits: { maxYoungGenerationSizeMb: 96, stackSizeMb: 16 },
  });
  // A thread that dies between two files has lost nothing, and is replaced.
  pool.on("error", () => {});
  const started = new Map<number, Promise<FileOutcome>>();
  const start = (index: number): void => {
    if (index >= tasks.length || started.has(index)) return;
    const lost = (error: unknown): FileOutcome => ({ result: failedResult(tasks[index].path, `The thread that worked on it died: ${messageOf(error)}`) });
    started.set(index, pool.run(tasks[index]).catch(lost));
  };
  try {
    // A large file that started last would leave the other threads idle.
    [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]).slice(0, HEAD_START * threads).forEach(start);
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
  if (bytes > SHORT_RUN_BYTES[0] && bytes < SHORT_RUN_BYTES[1] * Math.max(threads, 1)) (await import("node:v8")).setFlagsFromString("--no-turbo-inlining");
  if (threads > 0) yield* inThreads(project, tasks, sizes, threads);
  else for (const task of tasks) yield await runFile(project, task);
}
