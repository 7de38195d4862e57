import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** In the order in which ESLint 8 tried them, before package.json. */
export const ESLINTRC_NAMES = [
  ".eslintrc.js",
  ".eslintrc.cjs",
  ".eslintrc.yaml",
  ".eslintrc.yml",
  ".eslintrc.json",
  ".eslintrc",
];

function hasEslintConfig(manifest: string): boolean {
  try {
    return Boolean(JSON.parse(fs.readFileSync(manifest, "utf8").replace(/^\uFEFF/u, "")).eslintConfig);
  } catch {
    return false;
  }
}

function eslintrcIn(folder: string): string | undefined {
  const manifest = path.join(folder, "package.json");
  return (
    ESLINTRC_NAMES.map(name => path.join(folder, name)).find(file => fs.existsSync(file))
    ?? (fs.existsSync(manifest) && hasEslintConfig(manifest) ? manifest : undefined)
  );
}

/** Looks only `depth` folders down, since an ignored folder may be huge. */
export function eslintrcsIn(folder: string, depth: number): string[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
      const child = path.join(folder, entry.name);
      if (entry.isDirectory()) return depth > 0 && entry.name !== "node_modules" ? eslintrcsIn(child, depth - 1) : [];
      return ESLINTRC_NAMES.includes(entry.name) ? [child] : [];
    });
  } catch {
    // ESLint never had to read it either.
    return [];
  }
}

/** An eslintrc, and the folder from which ESLint 8 would have been run on it. */
export interface LegacyRoot {
  readonly file: string;
  readonly root: string;
}

/** Tells whether an eslintrc governs a folder, without loading any of the migration. */
export class EslintrcFinder {
  private readonly found = new Map<string, LegacyRoot | undefined>();

  /** All the configs in and above `projectRoot` are converted together, since one may lean on another. */
  constructor(private readonly projectRoot: string) {}

  rootFor(folder: string): LegacyRoot | undefined {
    if (!this.found.has(folder)) this.found.set(folder, this.lookUp(folder));
    return this.found.get(folder);
  }

  private lookUp(folder: string): LegacyRoot | undefined {
    // A config in the home folder is personal, and says nothing about a project below it.
    if (folder === os.homedir() && folder !== this.projectRoot) return undefined;
    const outer = path.dirname(folder) === folder ? undefined : this.rootFor(path.dirname(folder));
    if (outer && folder !== this.projectRoot) return outer;
    const file = eslintrcIn(folder) ?? outer?.file;
    return file === undefined ? undefined : { file, root: folder };
  }
}
