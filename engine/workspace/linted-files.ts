import fs from "node:fs";
import path from "node:path";

interface FileFilter {
  isDirectoryIgnored(directory: string): boolean;
  statusOf(filePath: string): string;
}

function entriesOf(directory: string): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // A folder that cannot be read has no files that could be linted.
    return [];
  }
}

/** The files under a folder that a config lints. It is synchronous, since a rule cannot wait. */
export function listLintedFiles(directory: string, config: FileFilter): string[] {
  return entriesOf(directory).flatMap(entry => {
    const entryPath = path.join(directory, entry.name);
    if (entry.isDirectory()) return config.isDirectoryIgnored(entryPath) ? [] : listLintedFiles(entryPath, config);
    return config.statusOf(entryPath) === "matched" ? [entryPath] : [];
  });
}
