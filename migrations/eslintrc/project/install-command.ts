import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../../../engine/workspace/locate.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import type { Table } from "../legacy/library.js";
import { eslintRangeOf, manifestAbove, readManifest, semver } from "./manifest.js";
import { TOOL_PACKAGES, installedVersion, ownCopyOf } from "./tool-packages.js";

const ESLINT_VERSION = "10.0.0";
const LOCK_FILES = {
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
};

/** By the nearest `packageManager` field or lock file. */
function packageManagerOf(root: string): { name: string; folder: string } {
  for (const folder of foldersUpFrom(root)) {
    const declared = /^(npm|pnpm|yarn|bun)@/u.exec(String(readManifest(folder).packageManager))?.[1];
    const name = declared ?? Object.entries(LOCK_FILES).find(([file]) => fs.existsSync(path.join(folder, file)))?.[1];
    if (name) return { name, folder };
  }
  return { name: "npm", folder: root };
}

function commandStart({ root, resolver }: LegacyProject): string[] {
  const { name, folder } = packageManagerOf(root);
  const has = (file: string): boolean => folder === root && fs.existsSync(path.join(root, file));
  const manifest = readManifest(root);
  if (name === "pnpm") {
    return ["pnpm", "add", "--save-dev", ...(has("pnpm-workspace.yaml") ? ["--workspace-root"] : [])];
  }
  if (name === "bun") return ["bun", "add", "--dev"];
  const isClassicYarn = !has(".yarnrc.yml") && !/^yarn@(?!1\.)/u.test(String(manifest.packageManager));
  if (name === "yarn") return ["yarn", "add", "--dev", ...(manifest.workspaces && isClassicYarn ? ["-W"] : [])];
  // npm refuses an ESLint that a plugin or a shareable config does not list as its peer.
  const ranges = [...resolver.origins.keys()].map(file => eslintRangeOf(manifestAbove(file)));
  return [
    "npm",
    "install",
    "--save-dev",
    ...(ranges.some(range => range && !semver().intersects(range, `^${ESLINT_VERSION}`)) ? ["--legacy-peer-deps"] : []),
  ];
}

/** The program and arguments that install what the new config imports; undefined when the project has it all. */
export function installCommand(project: LegacyProject, imported: readonly string[]): string[] | undefined {
  const { dependencies, devDependencies } = readManifest(project.root);
  const declared = { ...(dependencies as Table), ...(devDependencies as Table) };
  const wanted = [
    ["eslint", ESLINT_VERSION],
    ...TOOL_PACKAGES.filter(name => imported.includes(name)).map(name => [name, ownCopyOf(name).version]),
  ];
  const missing = wanted.filter(([name, version]) => {
    const installed = installedVersion(project.root, name);
    const range = semver().validRange(String(declared[name]));
    return (
      !declared[name]
      || !installed
      || semver().lt(installed, version)
      || (range !== null && semver().gtr(version, range))
    );
  });
  return missing.length > 0
    ? [...commandStart(project), ...missing.map(([name, version]) => `${name}@^${version}`)]
    : undefined;
}
