import fs from "node:fs";
import path from "node:path";
import { UserError } from "../user-error.js";
import type { ByteChange } from "./byte-change.js";
import { type FileFault, reasonOf } from "./file-fault.js";
import { type JournalEntry, digestOf, journalPathOf, readJournal, sweepLeftovers, whileStaging } from "./journal.js";
import { projectRootOf, relativePath } from "./locate.js";
import { type LockOptions, STATE_FOLDER, lockProject } from "./lock.js";
import { type FileState, isLink, readState, sameContent } from "./read-file.js";
import { BATCH_FILES, replaceFiles } from "./replace-files.js";
import { uninterrupted } from "./uninterrupted.js";

export interface UndoOutcome {
  readonly restored: string[];
  /** While there are any, the journal stays, so `undo` can be run again. */
  readonly refused: FileFault[];
}

/** Saves an original where a person can reach it, and where a later run's journal does not replace it. */
function keepOriginal(root: string, { runId, path: file }: JournalEntry, original: FileState): string {
  const name = relativePath(root, file).replace(/(?<=^|\/)\.\.(?=\/)|:/gu, "_");
  const copy = path.join(root, STATE_FOLDER, "originals", runId, `${name}.orig`);
  fs.mkdirSync(path.dirname(copy), { recursive: true });
  fs.writeFileSync(copy, original.bytes, { mode: (original.mode & 0o666) | 0o200 });
  return copy;
}

function restorationOf(
  root: string,
  entry: JournalEntry,
  original: FileState | null,
  written: Set<string | null>,
): ByteChange | undefined {
  const current = readState(entry.path);
  if (sameContent(current, original)) return undefined;
  if (!written.has(digestOf(current))) {
    const kept = original ? ` Its original is in ${keepOriginal(root, entry, original)}` : "";
    throw new UserError(`It was ${current ? "edited" : "removed"} after the run.${kept}`);
  }
  const keepsMode = original && current && !isLink(original) && !isLink(current);
  return { path: entry.path, before: current, after: keepsMode ? { ...original, mode: current.mode } : original };
}

async function restoreAll(root: string, unlock: () => void): Promise<UndoOutcome> {
  // The whole journal is read, and so checked, before any file is touched.
  const written = new Map<string, Set<string | null>>();
  for await (const entry of readJournal(root)) {
    written.set(entry.path, (written.get(entry.path) ?? new Set<string | null>()).add(entry.written));
  }

  const { restored, refused }: UndoOutcome = { restored: [], refused: [] };
  let [batch, runId]: [ByteChange[], string] = [[], ""];
  const flush = async (): Promise<void> => {
    const faults = await uninterrupted(() => whileStaging(root, () => replaceFiles(batch, runId)), unlock);
    refused.push(...faults);
    restored.push(...batch.map(change => change.path).filter(file => !faults.some(fault => fault.path === file)));
    batch = [];
  };
  for await (const entry of readJournal(root)) {
    if (entry.original === undefined) continue;
    runId = entry.runId;
    try {
      const change = restorationOf(root, entry, entry.original, written.get(entry.path)!);
      if (change) batch.push(change);
    } catch (error) {
      refused.push({ path: entry.path, reason: reasonOf(error) });
    }
    if (batch.length === BATCH_FILES) await flush();
  }
  await flush();
  if (refused.length === 0) fs.unlinkSync(journalPathOf(root));
  return { restored, refused };
}

/** Restores what the project's last writing run changed. Undefined if there is no such run. */
export async function undoLastRun(cwd: string, options?: LockOptions): Promise<UndoOutcome | undefined> {
  const root = projectRootOf(cwd);
  if (!fs.existsSync(path.join(root, STATE_FOLDER))) return undefined;
  let unlock;
  try {
    unlock = await lockProject(root, options);
    await sweepLeftovers(root);
    return fs.existsSync(journalPathOf(root)) ? await restoreAll(root, unlock) : undefined;
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`Cannot use the journal in ${path.join(root, STATE_FOLDER)}. ${reasonOf(error)}`);
  } finally {
    unlock?.();
  }
}
