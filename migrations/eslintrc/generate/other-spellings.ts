import path from "node:path";
import { relativePath } from "../../../engine/workspace/locate.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import { escapeGlob } from "../model/globs.js";

const isWild = (part: string): boolean => /^[*?[]/u.test(part);
const unescaped = (part: string): string => part.replace(/\\(.)/gu, "$1");

function sourceOf(part: string): string {
  if (!isWild(part)) return `(${unescaped(part).replace(/[\\^$.*+?()[\]{}|]/gu, "\\$&")})`;
  return part === "**/" ? "(?:.*/)?" : part.startsWith("*") ? "[^/]*" : "[^/]";
}

/** The project's files and folders, relative to its root. A folder ends in a slash. */
export function pathsIn({ root, files, ignoredFolders }: LegacyProject): string[] {
  const folders = new Set([...files.map(file => path.dirname(file)), ...ignoredFolders]);
  return [
    ...files.map(file => relativePath(root, file)),
    ...[...folders].map(folder => `${relativePath(root, folder)}/`),
  ];
}

/** An ignore pattern as `paths` spell it, where that is in another case. */
export function otherSpellings(glob: string, paths: readonly string[]): string[] {
  const negation = glob.startsWith("!") ? "!" : "";
  const parts = glob.slice(negation.length).match(/\*\*\/|\*+|\?|\[[^\]]*\]|(?:\\.|[^*?[\\])+|./gsu) ?? [];
  const pattern = new RegExp(`^${parts.map(sourceOf).join("")}${glob.endsWith("/") ? "" : "(?:/|$)"}`, "iu");
  const spell = (part: string, actual: string): string => (actual === unescaped(part) ? part : escapeGlob(actual));
  const spellings = paths.flatMap(file => {
    const found = pattern.exec(file)?.slice(1);
    return found ? [negation + parts.map(part => (isWild(part) ? part : spell(part, found.shift()!))).join("")] : [];
  });
  return [...new Set(spellings)].filter(spelling => spelling !== glob);
}
