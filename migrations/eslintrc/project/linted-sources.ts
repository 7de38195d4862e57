import { readText } from "../../../engine/workspace/read-file.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import { SourceFile } from "./source-file.js";

/** A file that cannot be read counts as empty, and `unreadable` is told why. */
export function readSource({ localRules }: LegacyProject, file: string, unreadable?: Map<string, unknown>): SourceFile {
  try {
    return new SourceFile(file, readText(file), [...localRules.files.keys()]);
  } catch (error) {
    unreadable?.set(file, error);
    return new SourceFile(file, "", []);
  }
}

/** The files that ESLint 8 linted, but for its own configs. */
export function lintedSources(project: LegacyProject, unreadable?: Map<string, unknown>): SourceFile[] {
  const configFiles = new Set(project.configs.map(({ file }) => file).filter(file => !file.endsWith("package.json")));
  return project.files
    .filter(file => !configFiles.has(file) && project.governs(file) && project.isLinted(file))
    .map(file => readSource(project, file, unreadable));
}
