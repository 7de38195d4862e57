import path from "node:path";
import { ConfigFileFinder, loadConfigFile } from "../engine/config/config-file.js";
import type { Config } from "../engine/config/config.js";
import { projectRootOf } from "../engine/workspace/locate.js";
import { EslintrcFinder, type LegacyRoot } from "../migrations/eslintrc/find-eslintrc.js";
import { coreRules } from "./core-rules.js";
import type { RunOptions } from "./run-options.js";

/** Where a folder's config comes from. Folders with the same `file` and `basePath` share one config, loaded once. */
export interface ConfigSource {
  /** Undefined where the project has no config. */
  readonly file?: string;
  /** The folder that the config's patterns start from. */
  readonly basePath: string;
  readonly origin?: "eslintrc";
  load(): Promise<Config[]>;
}

/** Picks each folder's config. The first kind that is found wins. */
export class ConfigSources {
  private readonly finder = new ConfigFileFinder();
  private legacyFinder?: EslintrcFinder;

  constructor(private readonly options: RunOptions) {}

  sourceFor(folder: string): ConfigSource {
    const { cwd, configFile } = this.options;
    if (configFile) return flatSource(path.resolve(cwd, configFile), cwd);
    return (configFile === false ? undefined : this.lookUp(folder)) ?? noSource(folder, cwd);
  }

  private lookUp(folder: string): ConfigSource | undefined {
    const file = this.finder.fileFor(folder);
    if (file !== undefined) return flatSource(file, path.dirname(file));
    const legacy = (this.legacyFinder ??= new EslintrcFinder(projectRootOf(this.options.cwd))).rootFor(folder);
    return legacy && legacySource(legacy);
  }
}

function legacySource({ file, root }: LegacyRoot): ConfigSource {
  const load = async (): Promise<Config[]> =>
    (await import("../migrations/eslintrc/convert-in-memory.js")).convertInMemory(root, coreRules);
  return { file, basePath: root, origin: "eslintrc", load };
}

function flatSource(file: string, basePath: string): ConfigSource {
  return { file, basePath, load: () => loadConfigFile(file) };
}

function noSource(folder: string, cwd: string): ConfigSource {
  const isInside = path.join(folder, path.sep).startsWith(path.join(cwd, path.sep));
  return { basePath: isInside ? cwd : path.parse(folder).root, load: async () => [] };
}
