import path from "node:path";
import { ConfigFileFinder } from "../../engine/config/config-file.js";
import { FlatConfig } from "../../engine/config/flat-config.js";
import { type EntryFilter, type FoundFile, findFiles } from "../../engine/workspace/find-files.js";
import { GitIgnore } from "../../engine/workspace/git-ignore.js";
import { relativePath } from "../../engine/workspace/locate.js";
import { escapeGlob, ignoreGlob } from "../../migrations/eslintrc/model/globs.js";
import { coreRules } from "../core-rules.js";
import { UNCONFIGURED_BLOCKS } from "../unconfigured.js";

/** A fresh checkout has none of these yet, and the config must still ignore them after a build. */
const OUTPUT_FOLDERS = ["build", "coverage", "dist", "lib", "out"];

export interface OwnFiles {
  readonly files: FoundFile[];
  /** Patterns that keep a config from what a run with no config leaves out. */
  readonly ignores: string[];
}

export function literalGlob(root: string, entry: string, isFolder = false): string {
  return escapeGlob(relativePath(root, entry)) + (isFolder ? "/" : "");
}

/** The files that a new config in `root` will govern. Of `.gitignore`, only the lines that hide a folder or some code are carried over. */
export async function findOwnFiles(root: string, ignorePatterns: readonly string[]): Promise<OwnFiles> {
  const configWith = (ignores: Iterable<string>): FlatConfig =>
    new FlatConfig({ ignores: [...ignores] }, root, { coreRules });
  const takes = (config: FlatConfig, entry: string, isFolder: boolean): boolean =>
    isFolder ? !config.isDirectoryIgnored(entry) : config.statusOf(entry) === "matched";
  const [asked, unconfigured] = [configWith(ignorePatterns), new FlatConfig(UNCONFIGURED_BLOCKS, root, { coreRules })];
  const [gitIgnore, configFiles] = [new GitIgnore(), new ConfigFileFinder()];
  const ignores = new Set(ignorePatterns);

  function hidingGlob(entry: string, isFolder: boolean): string | undefined {
    const { folder, line } = gitIgnore.lineIgnoring(entry, isFolder) ?? {};
    if (folder === undefined) {
      return takes(unconfigured, entry, isFolder) ? undefined : literalGlob(root, entry, isFolder);
    }
    if (folder.length < root.length) return literalGlob(root, entry, isFolder);
    return (folder === root ? "" : literalGlob(root, folder, true)) + ignoreGlob(line!)!;
  }

  const filter: EntryFilter = (entry, isFolder) => {
    if (!takes(asked, entry, isFolder)) return false;
    const glob = hidingGlob(entry, isFolder);
    if (glob !== undefined) ignores.add(glob);
    return glob === undefined && !(isFolder && configFiles.fileFor(entry) !== configFiles.fileFor(root));
  };
  for (const name of OUTPUT_FOLDERS) filter(path.join(root, name), true);
  const files = await findFiles(["."], { cwd: root, filterFor: async () => filter, errorOnUnmatchedPattern: false });

  // What a `!` line of `.gitignore` brought back.
  const written = configWith(ignores);
  for (const { path: file } of files.filter(found => !found.fault && !takes(written, found.path, false))) {
    const parts = relativePath(root, file).split("/");
    for (let depth = 1; depth <= parts.length; depth++) {
      const [entry, isFolder] = [path.join(root, ...parts.slice(0, depth)), depth < parts.length];
      if (!takes(written, entry, isFolder)) ignores.add(`!${literalGlob(root, entry, isFolder)}`);
    }
  }
  return { files, ignores: [...ignores] };
}
