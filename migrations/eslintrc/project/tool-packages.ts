import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { foldersUpFrom } from "../../../engine/workspace/locate.js";
import { manifestAbove, readManifest, semver } from "./manifest.js";

const ownRequire = createRequire(import.meta.url);

/** The packages that a flat config imports for itself. fixpoint has them all, so a project need not have them yet. */
export const TOOL_PACKAGES = ["@eslint/compat", "@eslint/eslintrc", "@eslint/js", "globals"];

export function ownCopyOf(name: string): { file: string; version: string } {
  const file = ownRequire.resolve(name);
  return { file, version: manifestAbove(file).version as string };
}

export function installedVersion(root: string, name: string): string | undefined {
  const folder = [...foldersUpFrom(root)]
    .map(each => path.join(each, "node_modules", name))
    .find(each => fs.existsSync(each));
  return (folder && semver().valid(readManifest(folder).version as string)) ?? undefined;
}
