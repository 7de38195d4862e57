// Preloaded into each measured process: writes its peak resident memory, in kilobytes, to descriptor 3.
const { writeSync } = process.getBuiltinModule("node:fs");

if (process.getBuiltinModule("node:worker_threads").isMainThread) {
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));
}
