import { createHash } from "node:crypto";
import fs from "node:fs";
import type { LintTarget } from "../../engine/lint/run-rules.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { relativePath } from "../../engine/workspace/locate.js";

/** A file that votes. It is parsed once, and every trial walks the same tree. */
export interface SampleFile {
  readonly source: SourceCode;
  readonly target: LintTarget;
}

/** Some 15,000 lines: enough to tell a habit from a slip, in a few seconds. */
const SAMPLE_BYTES = 500_000;
/** Larger files only fill up the sample, since each would take the room of many votes. */
const LARGE_BYTES = SAMPLE_BYTES / 10;

/** The items, in order, that fit into `budget` together; if none does, the smallest. */
export function within<Item>(budget: number, items: readonly Item[], sizeOf: (item: Item) => number): Item[] {
  let left = budget;
  const taken = items.filter(item => {
    const fits = sizeOf(item) <= left;
    if (fits) left -= sizeOf(item);
    return fits;
  });
  return taken.length > 0 ? taken : items.toSorted((a, b) => sizeOf(a) - sizeOf(b)).slice(0, 1);
}

/** Picks by a hash of the relative path, so that the sample spreads over all folders and is the same in every checkout. */
export function chooseSample(root: string, files: readonly string[]): string[] {
  const shuffled = files
    .map(file => ({
      file,
      size: fs.statSync(file).size,
      rank: createHash("sha256").update(relativePath(root, file)).digest("hex"),
    }))
    .sort((a, b) => Number(a.size > LARGE_BYTES) - Number(b.size > LARGE_BYTES) || (a.rank < b.rank ? -1 : 1));
  return within(SAMPLE_BYTES, shuffled, ({ size }) => size).map(({ file }) => file);
}
