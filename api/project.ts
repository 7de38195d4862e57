import path from "node:path";
import type { Config, ResolvedConfig, RuleChoice } from "../engine/config/config.js";
import { FlatConfig } from "../engine/config/flat-config.js";
import type { LintTarget } from "../engine/lint/run-rules.js";
import { UserError } from "../engine/user-error.js";
import { type EntryFilter, type FoundFile, findFiles } from "../engine/workspace/find-files.js";
import { GitIgnore } from "../engine/workspace/git-ignore.js";
import { checkRuleNames, namedRules, ruleFilterOf, withOnlyRules, withPresets } from "./choose-rules.js";
import { type ConfigSource, ConfigSources } from "./config-source.js";
import { coreRules } from "./core-rules.js";
import type { RunOptions } from "./run-options.js";
import { ModuleKinds, UNCONFIGURED_BLOCKS } from "./unconfigured.js";

/** Blocks that a caller of the API puts under and over the project's own. */
export interface ExtraBlocks {
  readonly base?: readonly Config[];
  readonly override?: readonly Config[];
}

export interface FolderConfig {
  /** The config file, if there is one. */
  readonly file?: string;
  readonly presets: readonly string[];
  /** Nothing describes these files, so `.gitignore` is honoured and module kinds are worked out. */
  readonly unconfigured: boolean;
  readonly flat: FlatConfig;
}

function naming<Result>(file: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof UserError && file !== undefined
      ? new UserError(`${error.message}\nThe config in use is ${file}`)
      : error;
  }
}

/** The files of a run and the config of each. */
export class Project {
  /** The configs that apply to the files seen so far. */
  readonly usedConfigs = new Map<ResolvedConfig, FolderConfig>();
  private readonly sources: ConfigSources;
  private readonly loaded = new Map<string, Promise<FolderConfig>>();
  private readonly moduleKinds = new ModuleKinds();

  constructor(
    readonly options: RunOptions,
    private readonly extra: ExtraBlocks = {},
  ) {
    this.sources = new ConfigSources(options);
  }

  /** Expands files, folders and globs. Any fault in their configs is thrown here, before the first file is touched. */
  async findFiles(patterns: readonly string[], errorOnUnmatchedPattern = true): Promise<FoundFile[]> {
    const gitIgnore = new GitIgnore();
    const filterFor = async (folder: string): Promise<EntryFilter> => {
      const { file, flat, unconfigured } = await this.configAt(folder);
      return (entry, isFolder) =>
        naming(file, () => (isFolder ? !flat.isDirectoryIgnored(entry) : flat.statusOf(entry) === "matched"))
        && !(unconfigured && gitIgnore.ignores(entry, isFolder));
    };
    const files = await findFiles(patterns.length > 0 ? patterns : ["."], {
      cwd: this.options.cwd,
      filterFor,
      errorOnUnmatchedPattern,
    });
    await this.validate(files.filter(({ fault }) => !fault).map(file => file.path));
    return files;
  }

  /** Throws any fault in these files' configs, or in the rule names of the options. */
  async validate(files: readonly string[]): Promise<void> {
    for (const file of files) await this.configFor(file);
    checkRuleNames(this.options, [...this.usedConfigs.keys()]);
  }

  configAt(folder: string): Promise<FolderConfig> {
    const source = this.sources.sourceFor(folder);
    const key = `${source.file}\0${source.basePath}`;
    if (!this.loaded.has(key)) this.loaded.set(key, this.load(source));
    return this.loaded.get(key)!;
  }

  /** Undefined for a file that is not linted. */
  async configFor(file: string): Promise<ResolvedConfig | undefined> {
    const folderConfig = await this.configAt(path.dirname(file));
    const config = naming(folderConfig.file, () => folderConfig.flat.configFor(file));
    if (config) this.usedConfigs.set(config, folderConfig);
    return config;
  }

  /** What the engine needs to lint `text` as the content of `file`. Undefined for a file that is not linted. */
  async targetFor(file: string, text: string): Promise<LintTarget | undefined> {
    const configured = await this.configFor(file);
    if (!configured) return undefined;
    const config = this.usedConfigs.get(configured)!.unconfigured
      ? this.moduleKinds.configFor(file, text, configured)
      : configured;
    return { filename: file, physicalFilename: file, cwd: this.options.cwd, config };
  }

  private async load(source: ConfigSource): Promise<FolderConfig> {
    const {
      options,
      extra: { base = [], override = [] },
    } = this;
    const own = [...base, ...(await source.load()), ...override];
    const unconfigured = source.file === undefined && own.length === 0;
    const presets = options.presets?.length
      ? options.presets
      : unconfigured && !options.suggestions
        ? ["modernize"]
        : [];
    const chosen = withOnlyRules([...withPresets(own, presets), ...this.optionBlocks()], namedRules(options));
    const blocks = unconfigured ? [...UNCONFIGURED_BLOCKS, ...chosen] : chosen;
    const { allowInlineConfig, locale } = options;
    const choice: RuleChoice = {
      coreRules,
      ruleFilter: ruleFilterOf(options),
      allowInlineConfig,
      locale,
      origin: unconfigured ? "preset" : source.origin,
    };
    const flat = naming(source.file, () => new FlatConfig(blocks, source.basePath, choice));
    return { file: source.file, presets, unconfigured, flat };
  }

  private optionBlocks(): Config[] {
    const { cwd, rules, ignorePatterns = [] } = this.options;
    const blocks: Config[] = [];
    if (rules) blocks.push({ name: "--rule", rules });
    if (ignorePatterns.length > 0) blocks.push({ basePath: cwd, ignores: [...ignorePatterns] });
    return blocks;
  }
}
