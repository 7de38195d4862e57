import { grouped, plural } from "../../engine/plural.js";
import { reasonOf } from "../../engine/workspace/file-fault.js";
import type { FoundFile } from "../../engine/workspace/find-files.js";
import { machineMade } from "../../engine/workspace/machine-made.js";
import { readText } from "../../engine/workspace/read-file.js";
import type { Verdict } from "../../migrations/infer/verdict.js";

export const isScriptName = (file: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/u.test(file);

/** The files that had no vote, and why. */
export class LeftOut {
  readonly machineMade: string[] = [];
  readonly faulty: { path: string; reason: string }[] = [];

  /** The text of a file that people wrote. Any other is noted. */
  read({ path, fault, named }: FoundFile): string | undefined {
    try {
      if (fault) return void this.faulty.push({ path, reason: fault });
      const text = readText(path);
      return !named && machineMade(path, text) ? void this.machineMade.push(path) : text;
    } catch (error) {
      return void this.faulty.push({ path, reason: reasonOf(error) });
    }
  }
}

export interface Findings {
  readonly verdicts: readonly Verdict[];
  /** "12 files", or "a sample of 130 of 348 files". */
  readonly basis: string;
  readonly leftOut: LeftOut;
}

export function describeBasis(sampled: number, all: number): string {
  return sampled < all ? `a sample of ${grouped(sampled)} of ${plural(all, "file")}` : plural(all, "file");
}
