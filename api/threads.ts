import fs from "node:fs";
import os from "node:os";
import type { Piscina } from "piscina";
import { ownFile } from "../engine/lazy-package.js";
import type { Project } from "./project.js";

/** A thread spends seconds warming up before it earns anything. */
const BYTES_PER_THREAD = 1_000_000;
const MOST_THREADS = 8;

/** Under `ulimit -v`, a thread that cannot reserve its heap takes the whole process down. */
function isAddressSpaceLimited(): boolean {
  return (
    fs.existsSync("/proc/self/limits") && /^Max address space\s+\d/mu.test(fs.readFileSync("/proc/self/limits", "utf8"))
  );
}

/** How many threads should share the files; 0 leaves them to the main one. */
export function threadsFor(project: Project, files: number, bytes: number): number {
  const {
    options: { concurrency },
    usedConfigs,
  } = project;
  if (typeof concurrency === "number") return concurrency > 1 ? Math.min(concurrency, files) : 0;
  const threads = Math.min(Math.floor(bytes / BYTES_PER_THREAD), files, os.availableParallelism(), MOST_THREADS);
  // Each thread would build the type checker's whole program again.
  const isTyped = [...usedConfigs.keys()].some(
    ({ languageOptions: { parserOptions } }) => parserOptions?.project || parserOptions?.projectService,
  );
  return threads > 1 && concurrency !== "off" && !isTyped && !isAddressSpaceLimited() ? threads : 0;
}

/** A pool that runs the exports of worker.ts, with its threads loaded. Always `destroy` it. */
export async function startPool({ options }: Project, threads: number): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina({
    filename: ownFile("dist/worker.js").href,
    workerData: options,
    minThreads: threads,
    maxThreads: threads,
    recordTiming: false,
    // oxc's native recursion uses this stack too, and was probed on a main thread's 8 MB.
    resourceLimits: { stackSizeMb: 16 },
  });
  // A thread that dies between two tasks has lost nothing, and is replaced.
  pool.on("error", () => {});
  // A thread that fails to start fails each file in its turn, which names the cause.
  await Promise.allSettled(Array.from({ length: threads }, () => pool.run(null, { name: "ping" })));
  return pool;
}
