import fs from "node:fs";
import os from "node:os";
import type { Piscina } from "piscina";
import { ownFile } from "../engine/lazy-package.js";
import type { Project } from "./project.js";

// A thread spends seconds warming up, and V8's compiler keeps a second core busy meanwhile. So it pays soon while cores
// are idle, and late where it takes the compiler's.
const BYTES_PER_THREAD = { onIdleCores: 600_000, onAnyCore: 3_000_000 };
const MOST_THREADS = 8;

/** Under `ulimit -v`, a thread that cannot reserve its heap takes the whole process down. */
function isAddressSpaceLimited(): boolean {
  return (
    fs.existsSync("/proc/self/limits") && /^Max address space\s+\d/mu.test(fs.readFileSync("/proc/self/limits", "utf8"))
  );
}

/** Whether the run may start a thread that nobody asked for. */
export function mayAddThreads({ options: { concurrency = "auto" } }: Project): boolean {
  return concurrency === "auto" && os.availableParallelism() > 1 && !isAddressSpaceLimited();
}

/** How many threads should share the files; 0 leaves them to the main one. */
export function threadsFor(project: Project, files: number, bytes: number): number {
  const {
    options: { concurrency },
    usedConfigs,
  } = project;
  if (typeof concurrency === "number") return concurrency > 1 ? Math.min(concurrency, files) : 0;
  const cores = os.availableParallelism();
  const paying = Math.max(
    Math.min(bytes / BYTES_PER_THREAD.onIdleCores, cores / 2),
    Math.min(bytes / BYTES_PER_THREAD.onAnyCore, cores),
  );
  const threads = Math.min(Math.floor(paying), files, MOST_THREADS);
  // Each thread would build the type checker's whole program again.
  const isTyped = [...usedConfigs.keys()].some(
    ({ languageOptions: { parserOptions } }) => parserOptions?.project || parserOptions?.projectService,
  );
  return threads > 1 && !isTyped && mayAddThreads(project) ? threads : 0;
}

/** A pool that runs the exports of worker.ts. Always `destroy` it. */
export async function startPool({ options }: Project, threads: number, tasksAtOnce = 1): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina({
    filename: ownFile("dist/worker.js").href,
    workerData: options,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: tasksAtOnce,
    recordTiming: false,
    // oxc's native recursion uses this stack too, and was probed on a main thread's 8 MB.
    resourceLimits: { stackSizeMb: 16 },
  });
  // A thread that dies between two tasks has lost nothing, and is replaced.
  pool.on("error", () => {});
  return pool;
}
