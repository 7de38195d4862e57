// Runs the bundle from V8's code cache, without which compiling is the largest part of a small run.
import type * as Entries from "./entries.js";

declare const BUNDLE_HASH: string;

// Importing a built-in module evaluates all its lazy properties.
const fs = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { Script } = process.getBuiltinModule("node:vm");

const bundleFile = `${import.meta.dirname}/bundle.js`;
// V8 checks a cache against its own version and flags, but only against the source's length.
const cacheFile = `${import.meta.dirname}/${BUNDLE_HASH}-${process.version}-${process.arch}.cache`;

function readCache(): Buffer | undefined {
  try {
    return fs.readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const cachedData = readCache();
const script = new Script(fs.readFileSync(bundleFile, "latin1"), { filename: bundleFile, cachedData });

export const entries: typeof Entries = script.runInThisContext()(
  createRequire(import.meta.url),
  import.meta.url,
  (url: string) => import(url),
);

/** Call it before the work. If there is no cache, this process leaves one with every function that it has run. */
export function saveCacheOnExit(): void {
  if (cachedData && !script.cachedDataRejected) return;
  const { cachedDataVersionTag } = process.getBuiltinModule("node:v8");
  const tag = cachedDataVersionTag();
  let hasThreads = false;
  process.once("worker", () => (hasThreads = true));
  process.on("exit", () => {
    // No later start could use a cache made under other V8 flags. Threads leave this one with little of the engine.
    if (cachedDataVersionTag() !== tag || hasThreads) return;
    const staging = `${cacheFile}.${process.pid}.cache`;
    try {
      fs.writeFileSync(staging, script.createCachedData(), { flush: true });
      fs.renameSync(staging, cacheFile);
    } catch {
      // The package may be installed read-only, and then merely starts slower.
      if (fs.existsSync(staging)) fs.unlinkSync(staging);
    }
  });
}
