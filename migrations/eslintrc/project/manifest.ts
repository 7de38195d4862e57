import fs from "node:fs";
import path from "node:path";
import { isRecord } from "../../../engine/config/deep-merge.js";
import { lazyPackage } from "../../../engine/lazy-package.js";
import { UserError, messageOf } from "../../../engine/user-error.js";
import { foldersUpFrom } from "../../../engine/workspace/locate.js";
import { readText } from "../../../engine/workspace/read-file.js";
import type { Table } from "../legacy/library.js";

export const semver = lazyPackage<typeof import("semver")>("semver");

/** A folder's package.json, or `text` in its place; empty where it has none. */
export function readManifest(folder: string, text?: string): Table {
  const file = path.join(folder, "package.json");
  try {
    const manifest: unknown = fs.existsSync(file) ? JSON.parse((text ?? readText(file)).replace(/^\uFEFF/u, "")) : {};
    return isRecord(manifest) ? manifest : {};
  } catch (error) {
    throw new UserError(`${file} cannot be read: ${messageOf(error)}. Correct the file and run this again.`);
  }
}

/** The package.json of the package that a file belongs to. */
export function manifestAbove(file: string): Table {
  for (const folder of foldersUpFrom(path.dirname(file))) {
    const manifest = readManifest(folder);
    if (manifest.name) return manifest;
  }
  return {};
}

/** The versions of ESLint that a package says it works with. */
export function eslintRangeOf(manifest: Table): string | undefined {
  const range = (manifest.peerDependencies as Record<string, string> | undefined)?.eslint;
  return range !== undefined && semver().validRange(range) ? range : undefined;
}
