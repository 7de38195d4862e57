import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { UserError } from "../../../engine/user-error.js";
import { foldersUpFrom } from "../../../engine/workspace/locate.js";
import { eslintrcsIn } from "../find-eslintrc.js";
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
import { LocalRules } from "./local-rules.js";
import { ownScripts } from "./own-scripts.js";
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
export const FLAT_CONFIG_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
  extension => `eslint.config.${extension}`,
);

export const isInside = (folder: string, file: string): boolean =>
  file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);

/** The elements of a config, after those of the configs above it. */
export function inheritedElements(config: ConfigFile | undefined): Element[] {
  return config ? [...inheritedElements(config.parent), ...config.elements] : [];
}

/** A project as ESLint 8 saw it, run from `root` with the flags of its lint script. */
export class LegacyProject {
  readonly localRules: LocalRules;
  readonly resolver = new Resolver();
  readonly factory: ElementFactory;
  /** Parents before their children. */
  readonly configs: ConfigFile[] = [];
  /** The elements of every config. */
  readonly elements: Element[];
  /** The project's own JavaScript that makes up its configs, by path. */
  readonly scripts: ReadonlyMap<string, string>;
  /** Every file outside the ignored folders. */
  readonly files: string[] = [];
  readonly ignoredFolders: string[] = [];
  /** Ignored folders on the way to a config, where the root ignores everything and so each folder was linted by its name, as in Nx. */
  readonly openedFolders: string[] = [];
  /** Folders below the root that have a flat config already. */
  readonly flatFolders: string[] = [];

  private readonly cascade: Cascade;
  private readonly scriptGlobs: Criteria | null;
  private readonly reachable = new Map<string, boolean>();
  private readonly extracts = new Map<string, Extracted>();
  private readonly behaviours = new Map<Extracted, Map<string, LegacyBehaviour>>();

  /** `root` is a real path. */
  constructor(
    readonly root: string,
    readonly flags: LintFlags = readLintFlags(root),
  ) {
    this.localRules = new LocalRules(flags.rulesFolders);
    const options = {
      cwd: root,
      resolver: this.resolver,
      resolvePluginsRelativeTo: flags.pluginFolder,
      getEslintRecommendedConfig: () => legacyCoreSet("recommended"),
      getEslintAllConfig: () => legacyCoreSet("all"),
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
    this.scriptGlobs = legacy().OverrideTester.create(
      flags.globs.map(glob => `./${path.posix.normalize(glob)}`),
      [],
      root,
    );
    this.elements = loading(root, () => {
      this.walk(root, this.inheritedConfig());
      const [only, ...others] = this.configs;
      const repeatsTheCascade = only?.file === flags.configFile && others.length === 0;
      if (flags.configFile && !repeatsTheCascade) {
        const elements = this.factory.loadFile(flags.configFile, { basePath: root });
        this.configs.push({ file: flags.configFile, folder: root, elements, fromFlag: true });
      }
      const all = this.configs.flatMap(config => [...config.elements]);
      const failed = all
        .flatMap(({ parser, plugins }) => [parser, ...Object.values(plugins ?? {})])
        .find(each => each?.error);
      if (failed) throw failed.error;
      return all;
    });
    this.scripts = ownScripts(this.elements, this.resolver);
  }

  /** What `--env` adds. */
  get flagConfig(): Table | undefined {
    return this.flags.envs.length > 0
      ? { env: Object.fromEntries(this.flags.envs.map(name => [name, true])) }
      : undefined;
  }

  /** The elements of `.eslintignore`, or of what stands in for it. */
  get ignoreElements(): Element[] {
    return [...this.elementsFor(anchorIn(this.root))].filter(({ type }) => type === "ignore");
  }

  /** Whether the code of some JavaScript config of the project's own matches all the patterns. */
  hasScriptWith(...patterns: RegExp[]): boolean {
    return [...this.scripts.values()].some(text => patterns.every(pattern => pattern.test(text)));
  }

  private elementsFor(file: string): Elements {
    return loading(this.root, () =>
      withoutOptionChecks(() => this.cascade.getConfigArrayForFile(file, { ignoreNotFoundError: true })),
    );
  }

  /** The configs that apply to a file, outermost first. */
  configsFor(file: string): ConfigFile[] {
    const chain = this.configs.filter(config => config.fromFlag);
    for (
      let config = this.configs.findLast(each => !each.fromFlag && isInside(each.folder, file));
      config;
      config = config.parent
    ) {
      chain.unshift(config);
    }
    return chain;
  }

  /** Whether ESLint 8 had anything to say about this file: it refused to run where no config applied. */
  governs(file: string): boolean {
    return (
      this.configs.some(config => isInside(config.folder, file))
      && !this.flatFolders.some(folder => isInside(folder, file))
    );
  }

  /** Whether `eslint .` linted the file. */
  isLinted(file: string): boolean {
    if (!this.isReachable(path.dirname(file))) return false;
    const elements = this.elementsFor(file);
    const { extensions } = this.flags;
    const isTarget =
      extensions.length > 0
        ? extensions.some(extension => file.endsWith(extension))
        : file.endsWith(".js") || elements.isAdditionalTargetPath(file);
    return (isTarget || Boolean(this.scriptGlobs?.test(file))) && !this.extracted(file).ignores!(file);
  }

  behaviourOf(file: string, commentEnvs: readonly string[] = []): LegacyBehaviour {
    const [elements, config] = [this.elementsFor(file), this.extracted(file)];
    if (!this.behaviours.has(config)) this.behaviours.set(config, new Map());
    const known = this.behaviours.get(config)!;
    const envs = config.noInlineConfig ? [] : commentEnvs;
    const key = envs.join();
    if (!known.has(key)) known.set(key, legacyBehaviour(elements, config, envs, this.localRules));
    return known.get(key)!;
  }

  private extracted(file: string): Extracted {
    if (!this.extracts.has(file)) {
      this.extracts.set(
        file,
        loading(this.root, () => this.elementsFor(file).extractConfig(file)),
      );
    }
    return this.extracts.get(file)!;
  }

  /** ESLint 8 judged a folder by the config of the folder above, and never looked into an ignored one. */
  private isReachable(folder: string): boolean {
    if (folder === this.root) return true;
    if (!this.reachable.has(folder)) {
      this.reachable.set(
        folder,
        this.isReachable(path.dirname(folder)) && !this.extracted(folder).ignores!(folder + path.sep),
      );
    }
    return this.reachable.get(folder)!;
  }

  private isOpened(folder: string, config: ConfigFile | undefined): boolean {
    const patterns = inheritedElements(config).flatMap(({ ignorePattern }) => ignorePattern?.patterns ?? []);
    const ignoresAll = config?.folder === this.root && patterns.join() === "**/*";
    return ignoresAll && !path.basename(folder).startsWith(".") && eslintrcsIn(folder, 3).length > 0;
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
      if (entry.isFile() || (entry.isSymbolicLink() && fs.statSync(child, { throwIfNoEntry: false })?.isFile())) {
        this.files.push(child);
      }
      if (!entry.isDirectory() || entry.name === "node_modules" || entry.name === ".git") continue;
      if (this.isOpened(child, config)) {
        this.openedFolders.push(child);
        this.reachable.set(child, true);
      }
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

/** A project that has something to convert. */
export function openProject(root: string, flags?: LintFlags): LegacyProject {
  const project = new LegacyProject(root, flags);
  if (project.configs.length === 0) {
    throw new UserError(
      `There is no eslintrc in ${root}, above it or below it. To write a first config, run: fixpoint init`,
    );
  }
  return project;
}
