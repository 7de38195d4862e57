import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { foldersUpFrom } from "../../../engine/workspace/locate.js";
import { readText } from "../../../engine/workspace/read-file.js";
import { legacyCoreSet } from "../model/rule-changes.js";
import { type LintFlags, readLintFlags } from "../project/lint-scripts.js";
import { type LegacyBehaviour, legacyBehaviour } from "./legacy-behaviour.js";
import {
  type Cascade,
  type Criteria,
  type Element,
  type ElementFactory,
  type Elements,
  type Extracted,
  type Table,
  legacy,
  withoutOptionChecks,
} from "./library.js";
import { loading } from "./load-error.js";
import { Resolver, anchorIn, disarmResolutionPatch } from "./resolver.js";

/** One eslintrc of the cascade, or the one that `--config` names. */
export interface ConfigFile {
  readonly file: string;
  /** Its patterns are relative to this. */
  readonly folder: string;
  /** With all that it extends. */
  readonly elements: Elements;
  /** The nearest config that it inherits from. */
  readonly parent?: ConfigFile;
  /** Named by `--config`, so it applies to every file, after the cascade. */
  readonly fromFlag?: boolean;
}

export const NEW_CONFIG_NAME = "eslint.config.mjs";
export const FLAT_CONFIG_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(extension => `eslint.config.${extension}`);

export const isInside = (folder: string, file: string): boolean => file.startsWith(path.join(folder, path.sep));

/** A project as ESLint 8 saw it, run from `root` with the flags of its lint script. */
export class LegacyProject {
  readonly flags: LintFlags;
  readonly resolver = new Resolver();
  readonly factory: ElementFactory;
  /** Parents before their children. */
  readonly configs: ConfigFile[] = [];
  /** Every file outside the ignored folders. */
  readonly files: string[] = [];
  readonly ignoredFolders: string[] = [];
  /** Folders below the root that have a flat config already. */
  readonly flatFolders: string[] = [];

  private readonly cascade: Cascade;
  private readonly scriptGlobs: Criteria | null;
  private readonly reachable = new Map<string, boolean>();
  private readonly behaviours = new Map<Extracted, Map<string, LegacyBehaviour>>();

  /** `root` is a real path. */
  constructor(readonly root: string) {
    const flags = (this.flags = readLintFlags(root));
    const options = {
      cwd: root, resolver: this.resolver, resolvePluginsRelativeTo: flags.pluginFolder,
      getEslintRecommendedConfig: () => legacyCoreSet("recommended"), getEslintAllConfig: () => legacyCoreSet("all"),
    };
    disarmResolutionPatch(anchorIn(root));
    this.factory = new (legacy().ConfigArrayFactory)(options);
    this.cascade = loading(
      root,
      () =>
        new (legacy().CascadingConfigArrayFactory)({
          ...options,
          ignorePath: flags.ignoreFile,
          specificConfigPath: flags.configFile,
          useEslintrc: flags.useEslintrc,
          cliConfig: this.flagConfig,
        }),
    );
    this.scriptGlobs = legacy().OverrideTester.create(flags.globs.map(glob => `./${path.posix.normalize(glob)}`), [], root);
    loading(root, () => {
      this.walk(root, this.inheritedConfig());
      const [only, ...others] = this.configs;
      const repeatsTheCascade = only?.file === flags.configFile && others.length === 0;
      if (flags.configFile && !repeatsTheCascade) {
        this.configs.push({
          file: flags.configFile,
          folder: root,
          elements: this.factory.loadFile(flags.configFile, { basePath: root }),
          fromFlag: true,
        });
      }
      const dependencies = this.elements.flatMap(({ parser, plugins }) => [parser, ...Object.values(plugins ?? {})]);
      const failed = dependencies.find(dependency => dependency?.error);
      if (failed) throw failed.error;
    });
  }

  /** What `--env` adds. */
  get flagConfig(): Table | undefined {
    return this.flags.envs.length > 0 ? { env: Object.fromEntries(this.flags.envs.map(name => [name, true])) } : undefined;
  }

  /** The elements of every config. */
  get elements(): Element[] {
    return this.configs.flatMap(config => [...config.elements]);
  }

  /** The elements of `.eslintignore`, or of what stands in for it. */
  get ignoreElements(): Element[] {
    return [...this.elementsFor(anchorIn(this.root))].filter(({ type }) => type === "ignore");
  }

  /** The text of each JavaScript config that is the project's own. */
  ownScripts(): string[] {
    const files = new Set(this.elements.map(({ filePath }) => filePath));
    return [...files]
      .filter(file => /\.c?js$/u.test(file) && !this.resolver.origins.has(file) && !file.includes("node_modules"))
      .map(readText);
  }

  private elementsFor(file: string): Elements {
    return loading(this.root, () => withoutOptionChecks(() => this.cascade.getConfigArrayForFile(file, { ignoreNotFoundError: true })));
  }

  /** The configs that apply to a file, outermost first. */
  configsFor(file: string): ConfigFile[] {
    const chain = this.configs.filter(config => config.fromFlag);
    for (let config = this.configs.findLast(each => !each.fromFlag && isInside(each.folder, file)); config; config = config.parent)
      chain.unshift(config);
    return chain;
  }

  /** Whether ESLint 8 had anything to say about this file: it refused to run where no config applied. */
  governs(file: string): boolean {
    return this.configs.some(config => isInside(config.folder, file)) && !this.flatFolders.some(folder => isInside(folder, file));
  }

  /** Whether `eslint .` linted the file. */
  isLinted(file: string): boolean {
    if (!this.isReachable(path.dirname(file))) return false;
    const elements = this.elementsFor(file);
    const { extensions } = this.flags;
    const isTarget = extensions.length > 0
      ? extensions.some(extension => file.endsWith(extension))
      : file.endsWith(".js") || elements.isAdditionalTargetPath(file);
    return (isTarget || Boolean(this.scriptGlobs?.test(file))) && !this.isIgnored(elements, file);
  }

  behaviourOf(file: string, commentEnvs: readonly string[] = []): LegacyBehaviour {
    const elements = this.elementsFor(file);
    const config = loading(this.root, () => elements.extractConfig(file));
    if (!this.behaviours.has(config)) this.behaviours.set(config, new Map());
    const known = this.behaviours.get(config)!;
    const envs = config.noInlineConfig ? [] : commentEnvs;
    const key = envs.join();
    if (!known.has(key)) known.set(key, legacyBehaviour(elements, config, envs));
    return known.get(key)!;
  }

  private isIgnored(elements: Elements, file: string): boolean {
    // An override cannot hold ignore patterns of its own, but what it extends can.
    return loading(this.root, () => elements.extractConfig(file).ignores!(file));
  }

  /** ESLint 8 judged a folder by the config of the folder above, and never looked into an ignored one. */
  private isReachable(folder: string): boolean {
    if (folder === this.root) return true;
    if (!this.reachable.has(folder)) {
      this.reachable.set(
        folder,
        this.isReachable(path.dirname(folder)) && !this.isIgnored(this.elementsFor(folder), folder + path.sep),
      );
    }
    return this.reachable.get(folder)!;
  }

  private load(folder: string): Omit<ConfigFile, "parent"> | undefined {
    if (!this.flags.useEslintrc) return undefined;
    const elements = this.factory.loadInDirectory(folder);
    // The last element that is neither extended nor an override is the file's own body.
    const own = elements.findLast(element => !element.criteria);
    return own && { folder, elements, file: own.filePath };
  }

  private add(config: Omit<ConfigFile, "parent">, parent: ConfigFile | undefined): ConfigFile {
    this.configs.push({ ...config, parent: config.elements.isRoot() ? undefined : parent });
    return this.configs.at(-1)!;
  }

  /** The config in force at the root, after those above it. */
  private inheritedConfig(): ConfigFile | undefined {
    const found = [];
    for (const folder of foldersUpFrom(this.root)) {
      if (folder === os.homedir() && folder !== this.root) break;
      const config = this.load(folder);
      if (config) found.unshift(config);
      if (config?.elements.isRoot()) break;
    }
    return found.reduce<ConfigFile | undefined>((parent, config) => this.add(config, parent), undefined);
  }

  private walk(folder: string, config: ConfigFile | undefined): void {
    const entries = fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      const child = path.join(folder, entry.name);
      if (entry.isFile() || (entry.isSymbolicLink() && fs.statSync(child, { throwIfNoEntry: false })?.isFile())) this.files.push(child);
      if (!entry.isDirectory() || entry.name === "node_modules" || entry.name === ".git") continue;
      if (!this.isReachable(child)) {
        this.ignoredFolders.push(child);
      } else if (FLAT_CONFIG_NAMES.some(name => fs.existsSync(path.join(child, name)))) {
        this.flatFolders.push(child);
      } else {
        const own = this.load(child);
        this.walk(child, own ? this.add(own, config) : config);
      }
    }
  }
}
