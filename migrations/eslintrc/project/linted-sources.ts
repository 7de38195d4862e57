import { readText } from "../../../engine/workspace/read-file.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import { SourceFile } from "./source-file.js";

/** The files that ESLint 8 linted, but for its own configs, and those of them that cannot be read, which count as empty. */
export function lintedSources(project: LegacyProject): { sources: SourceFile[]; unreadable: Map<string, unknown> } {
  const configFiles = new Set(project.configs.map(({ file }) => file).filter(file => !file.endsWith("package.json")));
  const unreadable = new Map<string, unknown>();
  const sources = project.files.filter(file => !configFiles.has(file) && project.governs(file) && project.isLinted(file)).map(file => {
    try {
      return new SourceFile(file, readText(file));
    } catch (error) {
      unreadable.set(file, error);
      return new SourceFile(file, "");
    }
  });
  return { sources, unreadable };
}
