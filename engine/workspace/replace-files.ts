import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { UserError } from "../user-error.js";
import { type ByteChange, CHANGED_ON_DISK } from "./byte-change.js";
import { type FileFault, codeOf, reasonOf } from "./file-fault.js";
import { isLink, readState, sameContent } from "./read-file.js";

const fsync = promisify(fs.fsync);

/** Files in a batch are flushed together, and each holds a descriptor until then. */
export const BATCH_FILES = 64;

/** Where a run stages a file's new bytes. The name can be worked out from the journal, so a killed run's can be removed. */
export function stagingPathOf(file: string, runId: string): string {
  const name = createHash("sha256")
    .update(`${runId}/${path.basename(file)}`)
    .digest("hex")
    .slice(0, 16);
  return path.join(path.dirname(file), `.fixpoint-${name}.tmp`);
}

export function discard(file: string): void {
  try {
    fs.unlinkSync(file);
  } catch {
    // Most often it is already gone, and a leftover must not hide the outcome of the work itself.
  }
}

/** A rename would replace a read-only file without complaint. */
export function assertWritable({ path: file, before }: ByteChange): void {
  if (!before || isLink(before)) return;
  if ((before.mode & 0o222) === 0) throw new UserError("It is read-only.");
  fs.accessSync(file, fs.constants.W_OK);
}

function keepOwner(descriptor: number, file: string): void {
  const { uid, gid } = fs.statSync(file);
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch (error) {
    // Only root may give a file away.
    if (!["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"].includes(codeOf(error) ?? "")) throw error;
  }
}

async function stage({ path: file, before, after }: ByteChange, staging: string): Promise<void> {
  if (!after) return;
  if (!before) fs.mkdirSync(path.dirname(file), { recursive: true });
  if (isLink(after)) return fs.symlinkSync(after.bytes, staging);
  // Only the flushes overlap, so that a disk that fills up always costs the same files: the last ones.
  const descriptor = fs.openSync(staging, "wx", after.mode & 0o777);
  try {
    fs.writeFileSync(descriptor, after.bytes);
    if (before) {
      keepOwner(descriptor, file);
      fs.fchmodSync(descriptor, after.mode & 0o7777);
    }
    await fsync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Replaces each file whole or not at all. `beforeReplacing` runs once the new bytes are on disk, if any file is about
 * to change; if it throws, none does.
 */
export async function replaceFiles(
  changes: readonly ByteChange[],
  runId: string,
  beforeReplacing?: () => void,
): Promise<FileFault[]> {
  const stagings = changes.map(change => stagingPathOf(change.path, runId));
  const staged = await Promise.allSettled(changes.map((change, index) => stage(change, stagings[index])));
  const faults: FileFault[] = [];
  let announced = false;
  for (const [index, { path: file, before, after }] of changes.entries()) {
    try {
      const outcome = staged[index];
      if (outcome.status === "rejected") throw outcome.reason;
      if (!announced) beforeReplacing?.();
      announced = true;
      if (!sameContent(readState(file), before)) throw new UserError(CHANGED_ON_DISK);
      if (after) fs.renameSync(stagings[index], file);
      else fs.unlinkSync(file);
    } catch (error) {
      discard(stagings[index]);
      faults.push({ path: file, reason: reasonOf(error) });
    }
  }
  return faults;
}
