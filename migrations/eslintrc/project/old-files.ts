import path from "node:path";
import { relativePath } from "../../../engine/workspace/locate.js";
import type { PlannedChange } from "../../../engine/workspace/planned-change.js";
import { readText } from "../../../engine/workspace/read-file.js";
import { ESLINTRC_NAMES, eslintrcsIn } from "../find-eslintrc.js";
import type { Conversion } from "../generate/generate.js";
import { type LegacyProject, isInside } from "../legacy/legacy-project.js";
import { rewriteManifest } from "./manifest-rewrite.js";

export interface Cleanup {
  readonly changes: PlannedChange[];
  readonly notices: string[];
}

const isManifest = (file: string): boolean => path.basename(file) === "package.json";

/** The configs and the ignore file that ESLint 8 read inside the project. */
function replacedFiles(project: LegacyProject): string[] {
  const ignoreFiles = project.ignoreElements.map(({ filePath }) => filePath);
  const files = [
    ...project.configs.map(({ file }) => file),
    ...ignoreFiles.filter(file => path.basename(file) === ".eslintignore"),
  ];
  return [...new Set(files)].filter(
    file => isInside(project.root, file) && !file.includes(`${path.sep}node_modules${path.sep}`, project.root.length),
  );
}

function manifestChanges(project: LegacyProject, replaced: readonly string[], keep: boolean): Cleanup {
  const cleanup: Cleanup = { changes: [], notices: [] };
  for (const file of project.files.filter(each => isManifest(each) && project.governs(each))) {
    const before = readText(file);
    if (!before.includes("eslint")) continue;
    const keys = keep
      ? []
      : [
          ...(replaced.includes(file) ? ["eslintConfig"] : []),
          ...(path.dirname(file) === project.root ? ["eslintIgnore"] : []),
        ];
    const { text, stale } = rewriteManifest(project, file, before, keys);
    if (text !== before) cleanup.changes.push({ path: file, before, after: text });
    for (const [script, flag] of stale) {
      cleanup.notices.push(
        `The script "${script}" in ${relativePath(project.root, file)} still has ${flag}, `
          + "which ESLint 10 does not take. Move what it does into the config.",
      );
    }
  }
  return cleanup;
}

/** Updates the lint scripts and, unless told to `keep` them, removes what the new config replaces. */
export function retireOldFiles(
  project: LegacyProject,
  { extendedFiles, requiredFiles }: Conversion,
  keep: boolean,
): Cleanup {
  const replaced = replacedFiles(project);
  const { changes, notices } = manifestChanges(project, replaced, keep);
  const note = (files: Iterable<string>, text: string): void => {
    const names = [...files].map(file => relativePath(project.root, file));
    if (names.length > 0) notices.push(`${text}: ${names.join(", ")}`);
  };
  const isOldName = (file: string): boolean => [...ESLINTRC_NAMES, ".eslintignore"].includes(path.basename(file));
  const removable = replaced.filter(file => !isManifest(file) && !requiredFiles.has(file));
  if (!keep) changes.push(...removable.map(file => ({ path: file, before: readText(file), after: null })));
  note(
    replaced.filter(file => requiredFiles.has(file)),
    "Kept, since the new config still loads them",
  );
  note(
    [...extendedFiles].filter(file => !replaced.includes(file) && !requiredFiles.has(file)),
    "Now part of the new config; delete them if nothing else reads them",
  );
  note(
    project.files.filter(file => isOldName(file) && !replaced.includes(file) && !extendedFiles.has(file)),
    "Left as they are, since ESLint 8 did not read them from here",
  );
  note(
    project.configs.map(({ file }) => file).filter(file => !isInside(project.root, file)),
    "Outside this folder, so copied into the new config and left in place",
  );
  note(
    project.ignoredFolders.flatMap(folder => eslintrcsIn(folder, 2)),
    "Not migrated, since their folders are ignored",
  );
  note(project.flatFolders, "Left alone, since they have a flat config of their own");
  return { changes, notices };
}
