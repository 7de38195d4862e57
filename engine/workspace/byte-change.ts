import path from "node:path";
import { UserError } from "../user-error.js";
import { decode, encode } from "./encoding.js";
import { realPathOf } from "./locate.js";
import type { PlannedChange } from "./planned-change.js";
import { type FileState, MAX_FILE_BYTES, readState } from "./read-file.js";

/** A change as the disk sees it: a real path, and bytes in the file's own encoding. */
export interface ByteChange {
  readonly path: string;
  readonly before: FileState | null;
  readonly after: FileState | null;
}

export const CHANGED_ON_DISK = "It changed on disk after it was read.";

/** The mode of a new file, before the umask. */
const NEW_FILE_MODE = 0o100666;

/** Throws if the file is no longer what the change was made from. */
export function toByteChange({ path: given, before, after }: PlannedChange): ByteChange {
  const realPath = realPathOf(given);
  const current = readState(realPath);
  const decoded = current && decode(current.bytes);
  if ((decoded?.text ?? null) !== before) throw new UserError(before === null ? "It already exists." : CHANGED_ON_DISK);
  if (after === null) {
    // Removing a symbolic link must not remove what it points to.
    const own = path.join(realPathOf(path.dirname(given)), path.basename(given));
    return { path: own, before: own === realPath ? current : readState(own), after: null };
  }
  const bytes = encode(after, decoded ?? undefined);
  if (bytes.length > MAX_FILE_BYTES) throw new UserError("The new text is larger than the limit of 16 MiB.");
  return { path: realPath, before: current, after: { bytes, mode: current?.mode ?? NEW_FILE_MODE } };
}
