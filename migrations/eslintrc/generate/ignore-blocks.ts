import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { relativePath } from "../../../engine/workspace/locate.js";
import { readText } from "../../../engine/workspace/read-file.js";
import { type ConfigFile, type LegacyProject, NEW_CONFIG_NAME, isInside } from "../legacy/legacy-project.js";
import type { Element } from "../legacy/library.js";
import { escapeGlob, extensionGlob, ignoreGlob } from "../model/globs.js";
import { rebase } from "../model/rebase.js";
import { type Comments, type Entry, type Expr, code, fromData, itemsOf, ownComments } from "../read/tree.js";
import { type Block, EVERYWHERE, configHelpers } from "./block.js";
import { FileTypes } from "./file-types.js";
import type { Header } from "./header.js";
import { otherSpellings, pathsIn } from "./other-spellings.js";
import type { Selectors } from "./selectors.js";
import type { Translator } from "./translator.js";

const entriesOf = (globs: readonly string[], note?: string): Entry[] =>
  globs.map((glob, i) => ({ value: fromData(glob), above: i === 0 && note ? [note] : [] }));
const globOf = (entry: Entry): string => (entry.value as { value: string }).value;

/** The comments of an ignore file, for each line that is a pattern. */
function ignoreFileComments(file: string): Entry[] {
  const entries: Entry[] = [];
  let above: string[] = [];
  for (const line of readText(file)
    .replace(/^\uFEFF/u, "")
    .split(/\r?\n/u)
    .filter(each => each.trim() !== "")) {
    if (line.startsWith("#")) {
      above.push(line.replace(/^#+ ?/u, ""));
    } else {
      entries.push({ value: fromData(line), above });
      above = [];
    }
  }
  return entries;
}

/** Says with global ignores which files ESLint 8 left alone. */
export class IgnoreBlocks {
  private readonly paths: string[];
  private readonly types: FileTypes;

  constructor(
    private readonly project: LegacyProject,
    private readonly header: Header,
    selectors: Selectors,
    private readonly translator: Translator,
  ) {
    this.paths = pathsIn(project);
    this.types = new FileTypes(project, selectors);
  }

  blocks(): Block[] {
    const { root, configs } = this.project;
    const fromFiles = this.project.ignoreElements;
    const listed = [
      ...configs.flatMap(config => this.configBlocks(config)),
      ...fromFiles.flatMap(element => this.ignoreFileBlocks(element)),
    ];
    const lines = [...this.project.elements, ...fromFiles].flatMap(
      ({ ignorePattern }) => ignorePattern?.patterns ?? [],
    );
    const { unlinted } = this.types;
    const types = [
      ...entriesOf(
        unlinted.length > 0 ? [extensionGlob(unlinted)] : [],
        "Remove this to start linting these file types.",
      ),
      ...entriesOf(
        this.project.isLinted(path.join(root, NEW_CONFIG_NAME)) ? [NEW_CONFIG_NAME] : [],
        "This file, for which the settings below were not made.",
      ),
    ];
    // A negation such as `!vendor/*` must not bring those back.
    const typesLast = lines.some(line => line.startsWith("!")) || configs.some(config => this.resets(config));
    const packages = lines.some(line => /^!.*node_modules/u.test(line))
      ? ["!**/node_modules/", "**/node_modules/*"]
      : [];
    const first = [
      ...entriesOf(packages),
      ...this.defaults(
        root,
        configs.filter(config => !this.nestedRootOf(config)),
      ),
      ...(typesLast ? [] : types),
    ];
    return [
      ...this.block("Not linted by ESLint 8", first),
      ...listed,
      ...this.block("Other file types", typesLast ? types : []),
    ];
  }

  private block(name: string, entries: Entry[], comments: string[] = []): Block[] {
    if (entries.length === 0) return [];
    const callee = this.header.importNamed("eslint/config", "globalIgnores");
    const args: Expr[] = [{ kind: "array", entries }, fromData(name)];
    return [
      {
        name,
        comments,
        selector: EVERYWHERE,
        body: { kind: "call", callee, args, apply: configHelpers().globalIgnores },
      },
    ];
  }

  /** The config with `root: true` below the project's root that heads this one's cascade. */
  private nestedRootOf(config: ConfigFile): ConfigFile | undefined {
    if (config.parent) return this.nestedRootOf(config.parent);
    return this.project.configs.some(({ folder, fromFlag }) => !fromFlag && isInside(folder, config.folder))
      ? config
      : undefined;
  }

  /** Whether the patterns so far have to be undone for a config's folder. */
  private resets(config: ConfigFile): boolean {
    const outer = this.project.configs.filter(({ folder }) => isInside(folder, config.folder));
    const hasPatterns = outer.some(({ elements }) => elements.some(({ ignorePattern }) => ignorePattern));
    return this.nestedRootOf(config) === config && (hasPatterns || this.types.partlyLinted.length > 0);
  }

  /** What was skipped in a cascade before any pattern of the user's. */
  private defaults(folder: string, configs: ConfigFile[]): Entry[] {
    const { root, files, configs: all } = this.project;
    const own = (globs: string[]): string[] => globs.flatMap(glob => rebase(glob, folder, root));
    const staysLinted = (file: string): boolean =>
      path.basename(file).startsWith(".eslintrc.")
      && !all.some(config => config.file === file)
      && this.project.isLinted(file);
    return [
      ...entriesOf(this.types.patternsFor(own(["**"])[0], configs), "Linted only where an override names them."),
      ...entriesOf(
        own(["**/.*", ...(files.some(staysLinted) ? ["!**/.eslintrc.*"] : [])]),
        "Dotfiles and dot-folders.",
      ),
    ];
  }

  private resetEntries(config: ConfigFile): Entry[] {
    const { root, configs } = this.project;
    const globs = ["!**/*", "**/node_modules/"].flatMap(glob => rebase(glob, config.folder, root));
    return [
      ...entriesOf(globs, "It had `root: true`, so the patterns above do not reach into it."),
      ...this.defaults(
        config.folder,
        configs.filter(each => this.nestedRootOf(each) === config || each.fromFlag),
      ),
    ];
  }

  private configBlocks(config: ConfigFile): Block[] {
    const { root, openedFolders } = this.project;
    const name = relativePath(root, config.folder);
    const way = openedFolders.filter(folder => folder === config.folder || isInside(folder, config.folder));
    const reset = [
      ...entriesOf(
        way.map(folder => `!${escapeGlob(relativePath(root, folder))}/`),
        "ESLint 8 was run on this folder by its name.",
      ),
      ...(this.resets(config) ? this.resetEntries(config) : []),
    ];
    const comments: string[] = [];
    const entries = [...config.elements]
      .filter(({ ignorePattern }) => ignorePattern)
      .flatMap(element => {
        const written = this.translator.writtenIgnores.get(element.filePath);
        comments.push(...ownComments(written));
        return this.converted(element, itemsOf(written), config);
      });
    const computed = this.translator.computedIgnores.get(config);
    // FlatCompat's function can only ignore, so what is brought back still has to be listed.
    const listed = computed ? entries.filter(entry => globOf(entry).startsWith("!")) : entries;
    return [
      ...this.block(name ? `${name}: ignored` : "Ignored", [...reset, ...listed], comments),
      ...(computed ? [{ name, comments: [], selector: EVERYWHERE, body: computed }] : []),
    ];
  }

  private ignoreFileBlocks(element: Element): Block[] {
    const { root, configs, flags } = this.project;
    const name = relativePath(root, element.filePath);
    const isManifest = path.basename(name) === "package.json";
    const entries = this.converted(
      element,
      isManifest ? [] : ignoreFileComments(element.filePath),
      configs.findLast(({ folder }) => !isInside(root, folder)),
    );
    const included =
      flags.ignoreFile && path.basename(name) !== ".eslintignore"
        ? configHelpers().includeIgnoreFile(element.filePath)
        : undefined;
    // A file such as .gitignore lives on, so it is read where ESLint understands it in the same way.
    if (!included || !isDeepStrictEqual(included.ignores, entries.map(globOf))) {
      return this.block(`From ${name}`, entries);
    }
    const text = `${this.header.importNamed("eslint/config", "includeIgnoreFile")}(${this.header.pathTo(element.filePath)})`;
    return [{ name, comments: [], selector: EVERYWHERE, body: code(text, included) }];
  }

  /** Patterns are relative to the outermost folder of the cascade, and eslintrc has its own way to move them there. */
  private converted({ ignorePattern }: Element, written: readonly Entry[], config: ConfigFile | undefined): Entry[] {
    const { root } = this.project;
    let top = root;
    for (let each = config; each; each = each.parent) if (isInside(each.folder, top)) top = each.folder;
    let above: string[] = [];
    return ignorePattern!.getPatternsRelativeTo(top).flatMap((line, i) => {
      const glob =
        ignorePattern!.patterns[i].trim() && !ignorePattern!.patterns[i].startsWith("#") ? ignoreGlob(line) : undefined;
      const globs = (glob ? rebase(glob, top, root) : []).flatMap(each => [each, ...otherSpellings(each, this.paths)]);
      const comments = [...above, ...(written[i]?.above ?? [])];
      above = globs.length > 0 ? [] : [...comments, `Left out, since it matched nothing: ${line}`];
      const notes = (n: number): Comments =>
        n === 0 ? { above: comments, beside: written[i]?.beside } : { beside: "ESLint 8 ignored case" };
      return globs.flatMap((each, n) => [{ value: fromData(each), ...notes(n) }, ...this.keptOut(each)]);
    });
  }

  /** After a negation such as `!.*`, what keeps it from bringing in the file types that only some overrides linted. */
  private keptOut(glob: string): Entry[] {
    return glob.startsWith("!") ? entriesOf(this.types.patternsFor(glob.slice(1))) : [];
  }
}
