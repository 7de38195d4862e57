import fs from "node:fs";
import path from "node:path";
import { UserError } from "../engine/user-error.js";
import { type FileFault, reasonOf } from "../engine/workspace/file-fault.js";
import type { PlannedChange } from "../engine/workspace/planned-change.js";
import { readText } from "../engine/workspace/read-file.js";
import { WriteSession } from "../engine/workspace/write-session.js";
import type { LintResult } from "./lint-result.js";

interface Origin {
  readonly cwd: string;
  /** The text on disk that `output` was made from. */
  readonly before?: string | null;
}

/** ESLint's result shape has no place for these, and the static `outputFixes` gets nothing else. */
const origins = new WeakMap<LintResult, Origin>();

export function rememberOrigin(result: LintResult, origin: Origin): void {
  origins.set(result, origin);
}

function changeOf(result: LintResult): PlannedChange {
  const { filePath, output } = result;
  const current = fs.existsSync(filePath) ? readText(filePath) : null;
  return {
    path: filePath,
    before: current === output ? current : (origins.get(result)?.before ?? current),
    after: output!,
  };
}

export async function outputFixes(results: readonly LintResult[], cwd: string): Promise<void> {
  if (!Array.isArray(results)) throw new UserError("outputFixes takes the list of results that lintFiles returns.");
  const fixed = results.filter(result => typeof result?.output === "string" && path.isAbsolute(result.filePath));
  if (fixed.length === 0) return;
  const session = await WriteSession.open(origins.get(fixed[0])?.cwd ?? cwd);
  const faults: FileFault[] = [];
  try {
    const changes = fixed.flatMap(result => {
      try {
        return changeOf(result);
      } catch (error) {
        faults.push({ path: result.filePath, reason: reasonOf(error) });
        return [];
      }
    });
    faults.push(...(await session.write(changes)));
  } finally {
    session.close();
  }
  if (faults.length > 0) {
    throw new UserError(faults.map(fault => `${fault.path} was not changed. ${fault.reason}`).join("\n"));
  }
}
