import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { relativePath } from "../../../engine/workspace/locate.js";
import { readText } from "../../../engine/workspace/read-file.js";
import { type ConfigFile, type LegacyProject, NEW_CONFIG_NAME, isInside } from "../legacy/legacy-project.js";
import type { Element } from "../legacy/library.js";
import { escapeGlob, expandAlternatives, extensionGlob, extensionsOf, ignoreGlob } from "../model/globs.js";
import { type Comments, type Entry, code, fromData, itemsOf, ownComments } from "../read/tree.js";
import { type Block, EVERYWHERE, configHelpers } from "./block.js";
import type { Header } from "./header.js";
import { type Selector, type Selectors, anyOf, intersect, rebase } from "./selectors.js";
import type { Translator } from "./translator.js";

const entriesOf = (globs: readonly string[], note?: string): Entry[] =>
  globs.map((glob, i) => ({ value: fromData(glob), above: i === 0 && note ? [note] : [] }));
const globOf = (entry: Entry): string => (entry.value as { value: string }).value;

/** The part of an ignore pattern that lies inside `outer`, where one glob can say that. */
function within(outer: string, pattern: string): string[] {
  const negation = pattern.startsWith("!") ? "!" : "";
  const { terms } = intersect([anyOf([outer]), anyOf([pattern.slice(negation.length)])]);
  return terms.filter(term => term.length === 1).map(([glob]) => negation + glob);
}

/** The comments of an ignore file, for each line that is a pattern. */
function ignoreFileComments(file: string): Entry[] {
  const entries: Entry[] = [];
  let above: string[] = [];
  for (const line of readText(file).replace(/^\uFEFF/u, "").split(/\r?\n/u).filter(each => each.trim() !== "")) {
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
  private paths?: string[];

  constructor(
    private readonly project: LegacyProject,
    private readonly header: Header,
    private readonly selectors: Selectors,
    private readonly translator: Translator,
  ) {}

  blocks(): Block[] {
    const { root, configs } = this.project;
    const fromFiles = this.project.ignoreElements;
    const listed = [
      ...configs.flatMap(config => this.configBlocks(config)),
      ...fromFiles.flatMap(element => this.ignoreFileBlocks(element)),
    ];
    const lines = [...this.project.elements, ...fromFiles].flatMap(({ ignorePattern }) => ignorePattern?.patterns ?? []);
    const unlinted = [...this.selectors.surplusExtensions].filter(extension => this.exceptions(extension, configs).length === 0);
    const types = [
      ...entriesOf(unlinted.length > 0 ? [extensionGlob(unlinted)] : [], "Remove this to start linting these file types."),
      ...entriesOf(
        this.project.isLinted(path.join(root, NEW_CONFIG_NAME)) ? [NEW_CONFIG_NAME] : [],
        "This file, for which the settings below were not made.",
      ),
    ];
    // A negation such as `!vendor/*` must not bring those back.
    const typesLast = lines.some(line => line.startsWith("!")) || configs.some(config => this.resets(config));
    const packages = lines.some(line => /^!.*node_modules/u.test(line)) ? ["!**/node_modules/", "**/node_modules/*"] : [];
    const first = [
      ...entriesOf(packages),
      ...this.defaults(
        root,
        configs.filter(config => !this.nestedRootOf(config)),
      ),
      ...(typesLast ? [] : types),
    ];
    return [...this.block("Not linted by ESLint 8", first), ...listed, ...this.block("Other file types", typesLast ? types : [])];
  }

  private block(name: string, entries: Entry[], comments: string[] = []): Block[] {
    if (entries.length === 0) return [];
    const callee = this.header.importNamed("eslint/config", "globalIgnores");
    return [
      {
        name,
        comments,
        selector: EVERYWHERE,
        body: { kind: "call", callee, args: [{ kind: "array", entries }, fromData(name)], apply: configHelpers().globalIgnores },
      },
    ];
  }

  /** The config with `root: true` below the project's root that heads this one's cascade. */
  private nestedRootOf(config: ConfigFile): ConfigFile | undefined {
    if (config.parent) return this.nestedRootOf(config.parent);
    return this.project.configs.some(({ folder, fromFlag }) => !fromFlag && isInside(folder, config.folder)) ? config : undefined;
  }

  /** Whether the patterns so far have to be undone for a config's folder. */
  private resets(config: ConfigFile): boolean {
    const { configs } = this.project;
    const outer = configs.filter(({ folder }) => isInside(folder, config.folder));
    return this.nestedRootOf(config) === config && (outer.some(({ elements }) => elements.some(({ ignorePattern }) => ignorePattern))
      || [...this.selectors.surplusExtensions].some(extension => this.exceptions(extension, configs).length > 0));
  }

  /** The patterns that bring back the files with an extension that only some overrides linted. */
  private exceptions(extension: string, configs: readonly ConfigFile[]): string[] {
    const narrowed = (glob: string): string[] => (extensionsOf(glob)
      ? expandAlternatives(glob).filter(each => each.endsWith(extension))
      : glob.endsWith("*") ? [glob.replace(/\*\*$/u, "**/*").replace(/\.\*$/u, "") + extension] : []);
    // Those with exclusions go first, so that they do not exclude what another override brings in.
    const exclusionsOf = ({ ignores }: Selector): number => ignores.flatMap(narrowed).length;
    const targets = this.selectors.targets(configs).sort((a, b) => exclusionsOf(b) - exclusionsOf(a));
    return targets.flatMap(({ terms, ignores }) => {
      const included = terms.flatMap(term => term.findLast(glob => extensionsOf(glob)?.includes(extension)) ?? []).flatMap(narrowed);
      return included.length > 0 ? [...included.map(glob => `!${glob}`), ...ignores.flatMap(narrowed)] : [];
    }).filter((glob, i, all) => all.lastIndexOf(glob) === i);
  }

  /** What was skipped in a cascade before any pattern of the user's. */
  private defaults(folder: string, configs: readonly ConfigFile[]): Entry[] {
    const { root, files, configs: all } = this.project;
    const partly = [...this.selectors.surplusExtensions].filter(extension => this.exceptions(extension, all).length > 0);
    const own = (globs: string[]): string[] => globs.flatMap(glob => rebase(glob, folder, root));
    const ruleFor = (extension: string): string[] => {
      const [everything] = own([extensionGlob([extension])]);
      const exceptions = this.exceptions(extension, configs).flatMap(glob => within(own(["**"])[0], glob));
      return exceptions[0] === `!${everything}` ? exceptions.slice(1) : [everything, ...exceptions];
    };
    const staysLinted = (file: string): boolean =>
      path.basename(file).startsWith(".eslintrc.") && !all.some(config => config.file === file) && this.project.isLinted(file);
    return [
      ...entriesOf(partly.flatMap(ruleFor), "Linted only where an override names them."),
      ...entriesOf(own(["**/.*", ...(files.some(staysLinted) ? ["!**/.eslintrc.*"] : [])]), "Dotfiles and dot-folders."),
    ];
  }

  private configBlocks(config: ConfigFile): Block[] {
    const { root, configs } = this.project;
    const name = relativePath(root, config.folder);
    const reset = this.resets(config)
      ? [
          ...entriesOf(
            ["!**/*", "**/node_modules/"].flatMap(glob => rebase(glob, config.folder, root)),
            "It had `root: true`, so the patterns above do not reach into it.",
          ),
          ...this.defaults(
            config.folder,
            configs.filter(each => this.nestedRootOf(each) === config || each.fromFlag),
          ),
        ]
      : [];
    const comments: string[] = [];
    const entries = [...config.elements].filter(({ ignorePattern }) => ignorePattern).flatMap(element => {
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
      flags.ignoreFile && path.basename(name) !== ".eslintignore" ? configHelpers().includeIgnoreFile(element.filePath) : undefined;
    // A file such as .gitignore lives on, so it is read where ESLint understands it in the same way.
    if (!included || !isDeepStrictEqual(included.ignores, entries.map(globOf))) return this.block(`From ${name}`, entries);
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
      const glob = ignorePattern!.patterns[i].trim() && !ignorePattern!.patterns[i].startsWith("#") ? ignoreGlob(line) : undefined;
      const globs = (glob ? rebase(glob, top, root) : []).flatMap(each => [each, ...this.otherSpellings(each)]);
      const comments = [...above, ...(written[i]?.above ?? [])];
      above = globs.length > 0 ? [] : [...comments, `Left out, since it matched nothing: ${line}`];
      const notes = (n: number): Comments =>
        n === 0 ? { above: comments, beside: written[i]?.beside } : { beside: "ESLint 8 ignored case" };
      return globs.flatMap((each, n) => [{ value: fromData(each), ...notes(n) }, ...this.keptOut(each)]);
    });
  }

  /** After a negation such as `!.*`, what keeps it from bringing in the file types that only some overrides linted. */
  private keptOut(glob: string): Entry[] {
    if (!glob.startsWith("!") || !glob.endsWith("*")) return [];
    return entriesOf([...this.selectors.surplusExtensions].flatMap(extension => {
      const exceptions = this.exceptions(extension, this.project.configs);
      if (exceptions.length === 0 || exceptions.includes(`!${extensionGlob([extension])}`)) return [];
      return [glob.slice(1) + extension, ...exceptions.flatMap(exception => within(glob.slice(1), exception))];
    }));
  }

  /** The glob as the project's files spell it, where that is in another case. */
  private otherSpellings(glob: string): string[] {
    const { root, files, ignoredFolders } = this.project;
    this.paths ??= [
      ...new Set([...files, ...files.map(file => `${path.dirname(file)}/`), ...ignoredFolders.map(folder => `${folder}/`)]),
    ].map(file => relativePath(root, file) + (file.endsWith("/") ? "/" : ""));
    const parts = glob.replace(/^!/u, "").match(/\*\*\/|\*+|\?|\[[^\]]*\]|(?:\\.|[^*?[\\])+|./gsu) ?? [];
    const isWild = (part: string): boolean => /^[*?[]/u.test(part);
    const sourceOf = (part: string): string => (isWild(part) ? (part === "**/" ? "(?:.*/)?" : part.startsWith("*") ? "[^/]*" : "[^/]")
      : `(${part.replace(/\\(.)/gu, "$1").replace(/[\\^$.*+?()[\]{}|]/gu, "\\$&")})`);
    const pattern = new RegExp(`^${parts.map(sourceOf).join("")}${glob.endsWith("/") ? "" : "(?:/|$)"}`, "iu");
    const spellings = this.paths.flatMap(file => {
      const found = pattern.exec(file)?.slice(1);
      const spell = (part: string, actual: string): string => (actual === part.replace(/\\(.)/gu, "$1") ? part : escapeGlob(actual));
      return found
        ? [(glob.startsWith("!") ? "!" : "") + parts.map(part => (isWild(part) ? part : spell(part, found.shift()!))).join("")]
        : [];
    });
    return [...new Set(spellings)].filter(spelling => spelling !== glob);
  }
}
