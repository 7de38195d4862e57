import fs from "node:fs";
import path from "node:path";
import { findFiles } from "../../../engine/workspace/find-files.js";
import { nearestFolderWith } from "../../../engine/workspace/locate.js";
import type { PlannedChange } from "../../../engine/workspace/planned-change.js";
import { readText } from "../../../engine/workspace/read-file.js";

export const isScriptName = (file: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/u.test(file);

export type Manifest = Record<string, unknown>;

/** The project's files as the changes planned so far would leave them. */
export class FileTree {
  private readonly planned = new Map<string, string | null>();

  constructor(
    readonly cwd: string,
    changes: Iterable<PlannedChange> = [],
  ) {
    for (const change of changes) this.planned.set(change.path, change.after);
  }

  has(file: string): boolean {
    if (this.planned.has(file)) return this.planned.get(file) !== null;
    return fs.existsSync(file) && fs.statSync(file).isFile();
  }

  /** Undefined for a file that is missing or unreadable. */
  read(file: string): string | undefined {
    try {
      return this.planned.has(file) ? (this.planned.get(file) ?? undefined) : readText(file);
    } catch {
      return undefined;
    }
  }

  /** The folder of the package.json that governs a file. Where there is none, the folder that would get one. */
  packageOf(file: string): string {
    const folder = path.dirname(file);
    return (
      nearestFolderWith(folder, "package.json") ?? (file.startsWith(path.join(this.cwd, path.sep)) ? this.cwd : folder)
    );
  }

  /** Empty where a folder has no package.json, or a broken one. */
  manifestIn(folder: string): Manifest {
    try {
      return Object(JSON.parse(this.read(path.join(folder, "package.json"))!.replace(/^\uFEFF/u, "")));
    } catch {
      return {};
    }
  }

  /** Every script that could use one of `files`, ignored or not: those under the current folder and in the same packages. */
  async scriptsAround(files: readonly string[]): Promise<string[]> {
    const folders = new Set([this.cwd, ...files.map(file => this.packageOf(file))]);
    const takes = (entry: string, isFolder: boolean): boolean =>
      isFolder
        ? path.basename(entry) !== "node_modules"
        : isScriptName(entry) || (path.extname(entry) === "" && /^#!.*\bnode\b/u.test(this.read(entry) ?? ""));
    const found = await findFiles([...folders], {
      cwd: this.cwd,
      filterFor: async () => takes,
      errorOnUnmatchedPattern: false,
    });
    const all = [...files, ...found.map(file => file.path), ...[...this.planned.keys()].filter(isScriptName)];
    return [...new Set(all)].filter(file => this.has(file));
  }
}
