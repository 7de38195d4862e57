import fs from "node:fs";
import path from "node:path";
import { Minimatch } from "minimatch";
import { nearestName } from "../nearest-name.js";
import type { Range } from "../source/ast.js";
import { UserError } from "../user-error.js";
import { codeOf, reasonOf } from "./file-fault.js";
import { relativePath } from "./locate.js";
import { STATE_FOLDER } from "./lock.js";

export interface FoundFile {
  /** Absolute. */
  readonly path: string;
  /** The user gave this very file, so it is listed even if it is ignored. */
  readonly named?: boolean;
  /** Why this path, a folder, could not be searched. */
  readonly fault?: string;
  /** Only problems on these lines count. Each run is its first line and the one after its last. */
  readonly changedLines?: readonly Range[];
}

export type EntryFilter = (entry: string, isFolder: boolean) => boolean;

export interface Search {
  readonly cwd: string;
  /** Says which of a folder's own entries to take or enter. */
  readonly filterFor: (folder: string) => Promise<EntryFilter>;
  readonly errorOnUnmatchedPattern?: boolean;
}

const GLOB_CHARACTERS = /[*?[{(]/u;

function kindAt(file: string): "folder" | "file" | undefined {
  try {
    return fs.statSync(file).isDirectory() ? "folder" : "file";
  } catch (error) {
    // A link loop counts as a file, so that reading it names the cause.
    return ["ELOOP", "EACCES"].includes(codeOf(error) ?? "") ? "file" : undefined;
  }
}

/** Links to folders are not followed, so a loop cannot trap the walk. */
async function walk(folder: string, search: Search, found: FoundFile[], matches?: EntryFilter): Promise<void> {
  let entries;
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    return void found.push({ path: folder, fault: reasonOf(error) });
  }
  const takes = await search.filterFor(folder);
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const [file, isFolder] = [path.join(folder, entry.name), entry.isDirectory()];
    if (
      entry.name === STATE_FOLDER
      || entry.name === ".git"
      || matches?.(file, isFolder) === false
      || !takes(file, isFolder)
    ) {
      continue;
    }
    if (isFolder) await walk(file, search, found, matches);
    else if (entry.isFile() || (entry.isSymbolicLink() && kindAt(file) !== "folder")) found.push({ path: file });
  }
}

async function expandGlob(pattern: string, search: Search, found: FoundFile[]): Promise<void> {
  const parts = pattern.replaceAll(path.sep, "/").split("/");
  let [base, depth] = [path.resolve(search.cwd, pattern.startsWith("/") ? "/" : "."), 0];
  // A folder that exists is taken as it is, even when it is called `[id]`.
  while (depth < parts.length - 1 && kindAt(path.resolve(base, `${parts[depth] || "."}/`)) === "folder") {
    base = path.resolve(base, `${parts[depth++] || "."}/`);
  }
  const glob = new Minimatch(parts.slice(depth).join("/"), { dot: true, nonegate: true, nocomment: true });
  await walk(base, search, found, (entry, isFolder) => glob.match(relativePath(base, entry), isFolder));
}

/** Mends each part of a path that does not exist to the nearest name that does. */
export function pathHint(cwd: string, given: string): string {
  let mended = path.parse(path.resolve(cwd, given)).root;
  for (const part of path.resolve(cwd, given).slice(mended.length).split(path.sep)) {
    let name: string | undefined = part;
    try {
      if (!kindAt(path.join(mended, part))) name = nearestName(part, fs.readdirSync(mended));
    } catch {
      return "";
    }
    if (name === undefined) return "";
    mended = path.join(mended, name);
  }
  return ` Did you mean "${path.isAbsolute(given) ? mended : path.relative(cwd, mended)}"?`;
}

function unmatched(pattern: string, exists: boolean, cwd: string): UserError {
  const ignored = "Each is ignored, or of a type that the config does not cover.";
  if (exists) return new UserError(`There are no files to check in "${pattern}". ${ignored}`);
  if (GLOB_CHARACTERS.test(pattern)) return new UserError(`No files to check match "${pattern}".`);
  return new UserError(`There is no file or folder "${pattern}".${pathHint(cwd, pattern)}`);
}

function realOrOwnPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    // Reading it will name the cause.
    return file;
  }
}

/** One entry for each real file, by the name that the user gave or else its own. */
function withoutAliases(files: FoundFile[]): FoundFile[] {
  const byRealPath = new Map<string, FoundFile>();
  for (const file of files) {
    const real = realOrOwnPath(file.path);
    const earlier = byRealPath.get(real);
    if (!earlier || (!earlier.named && (file.named || file.path === real))) byRealPath.set(real, file);
  }
  return [...byRealPath.values()];
}

/** Expands files, folders and globs, in a stable order. A path that exists is never read as a glob. */
export async function findFiles(patterns: readonly string[], search: Search): Promise<FoundFile[]> {
  const found: FoundFile[] = [];
  for (const pattern of patterns) {
    const [file, countBefore] = [path.resolve(search.cwd, pattern), found.length];
    const kind = pattern === "" ? undefined : kindAt(file);
    if (kind === "file") found.push({ path: file, named: true });
    else if (kind === "folder") await walk(file, search, found);
    else if (GLOB_CHARACTERS.test(pattern)) await expandGlob(pattern, search, found);
    if (found.length === countBefore && search.errorOnUnmatchedPattern !== false) {
      throw unmatched(pattern, kind !== undefined, search.cwd);
    }
  }
  return withoutAliases(found);
}
