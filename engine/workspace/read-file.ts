import fs from "node:fs";
import { UserError } from "../user-error.js";
import { decode } from "./encoding.js";

export const MAX_FILE_BYTES = 16 * 1024 * 1024;
export const TOO_LARGE = "It is larger than the limit of 16 MiB.";

/** What stands at a path. For a symbolic link, the bytes are its target. */
export interface FileState {
  readonly bytes: Buffer;
  /** With the bits that tell the file's type. */
  readonly mode: number;
}

export function isLink({ mode }: FileState): boolean {
  return (mode & fs.constants.S_IFMT) === fs.constants.S_IFLNK;
}

function readBytes(path: string, stats: fs.Stats): Buffer {
  // Opening a named pipe would wait for ever.
  if (!stats.isFile()) throw new UserError("It is not a regular file.");
  if (stats.size > MAX_FILE_BYTES) throw new UserError(TOO_LARGE);
  return fs.readFileSync(path);
}

/** A file's text in any encoding, with its byte-order mark: the `before` of a `PlannedChange`. `reasonOf` explains what it throws. */
export function readText(path: string): string {
  return decode(readBytes(path, fs.statSync(path))).text;
}

/** Null where there is nothing. Does not follow a symbolic link. */
export function readState(path: string): FileState | null {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return null;
  return { bytes: stats.isSymbolicLink() ? fs.readlinkSync(path, "buffer") : readBytes(path, stats), mode: stats.mode };
}

export function sameContent(a: FileState | null, b: FileState | null): boolean {
  return a && b ? a.bytes.equals(b.bytes) : a === b;
}
