import fs from "node:fs";
import path from "node:path";
import { codeOf } from "./file-fault.js";

/** `folder` and each folder above it, nearest first. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let current = folder; ; current = path.dirname(current)) {
    yield current;
    if (current === path.dirname(current)) return;
  }
}

/** The nearest folder, from `folder` up, that holds one of `names`. */
export function nearestFolderWith(folder: string, ...names: string[]): string | undefined {
  for (const current of foldersUpFrom(folder)) {
    if (names.some(name => fs.existsSync(path.join(current, name)))) return current;
  }
  return undefined;
}

/** A path with its symbolic links resolved. Its last parts need not exist yet. */
export function realPathOf(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" || file === path.dirname(file)) throw error;
    return path.join(realPathOf(path.dirname(file)), path.basename(file));
  }
}

/** Where the journal and the lock live, so that runs from any of a project's folders share them. */
export function projectRootOf(cwd: string): string {
  return realPathOf(nearestFolderWith(cwd, "package.json", ".git") ?? cwd);
}

/** A relative path with forward slashes on every system. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).replaceAll(path.sep, "/");
}

/** A path as a person wants to read it: relative if it is under `cwd`. */
export function shownPath(cwd: string, file: string): string {
  const relative = path.isAbsolute(file) ? path.relative(cwd, file) : file;
  return relative === "" || relative.split(path.sep)[0] === ".." ? file : relative;
}
