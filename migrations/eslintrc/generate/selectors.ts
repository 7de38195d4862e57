import path from "node:path";
import { relativePath } from "../../../engine/workspace/locate.js";
import { type ConfigFile, type LegacyProject, isInside } from "../legacy/legacy-project.js";
import { type Criteria, type Matcher, legacy } from "../legacy/library.js";
import { overlapOf } from "../model/glob-overlap.js";
import { escapeGlob, extensionGlob, extensionsOf } from "../model/globs.js";

/** The files that a config, or an override in it, applies to. */
export interface Scope {
  readonly config: ConfigFile;
  readonly criteria: Criteria | null;
}

/** Flat-config patterns: a file must match all the globs of one term, and none of `ignores`. An empty term matches any file. */
export interface Selector {
  readonly terms: string[][];
  readonly ignores: string[];
}

/** Such globs only narrow a block down; any other also makes ESLint lint the files that it matches. */
const isUniversal = (glob: string): boolean => /^\*$|^!|\/\*{1,2}$/u.test(glob);

const isWholeType = (glob: string): boolean => /^\*\*\/\*\.(?:[\w-]+|\{[\w,-]+\})$/u.test(glob);

/** The key of a nested override starts with the key of the one around it. */
export function keyOf({ config, criteria }: Scope): string {
  const globs = (matchers: Matcher[] | null): unknown =>
    matchers?.map(({ pattern, negate, options }) => [pattern, negate, options.matchBase]);
  const levels = (criteria?.patterns ?? []).map(({ includes, excludes }) => JSON.stringify([globs(includes), globs(excludes)]));
  return [config.file, ...levels, ""].join("\n");
}

/** What is left of a glob below the folders `names`. */
function descend(glob: string, names: readonly string[]): string[] {
  if (names.length === 0) return [glob];
  const [head, ...rest] = glob.split("/");
  if (head === "**") return [...new Set([...descend(glob, names.slice(1)), ...descend(rest.join("/"), names)])];
  const matches = head && legacy().OverrideTester.create(`./${head}`, [], path.sep)!.test(path.join(path.sep, names[0]));
  return matches && rest.join("") ? descend(rest.join("/"), names.slice(1)) : [];
}

/** A glob relative to `folder`, as globs relative to `root`. */
export function rebase(glob: string, folder: string, root: string): string[] {
  if (folder === root) return [glob];
  if (glob.startsWith("!")) return rebase(glob.slice(1), folder, root).map(each => `!${each}`);
  return isInside(root, folder)
    ? [`${escapeGlob(relativePath(root, folder))}/${glob}`]
    : descend(glob, relativePath(folder, root).split("/"));
}

/** One glob for two, where one is a whole folder or whole file types: `src/**` and `**` + `/*.ts`. */
function joinGlobs(whole: string, other: string): string | undefined {
  if (isWholeType(whole) && extensionsOf(other)?.every(extension => extensionsOf(whole)!.includes(extension))) return other;
  const prefix = /^((?:[^*?{[(!]|\\.)+\/)?\*\*(?:\/\*)?$/u.exec(whole);
  if (!prefix || other.startsWith("!")) return undefined;
  const own = prefix[1] ?? "";
  if (other.startsWith(own)) return other;
  const [, above, name] = /^((?:[^*?{[(!]|\\.)+\/)?\*\*\/([^/]+)$/u.exec(other) ?? [];
  return name && own.startsWith(above ?? "") ? `${own}**/${name}` : undefined;
}

/** Undefined for a term that can match nothing, since its globs ask for different extensions. */
function simplify(globs: string[]): string[] | undefined {
  const known = globs.map(extensionsOf).filter(extensions => extensions !== undefined);
  if (known.length > 1 && !known[0].some(extension => known.every(extensions => extensions.includes(extension)))) return undefined;
  return globs.reduce<string[]>((term, glob) => {
    const joined = term.map(each => (each === glob ? glob : (joinGlobs(each, glob) ?? joinGlobs(glob, each))));
    const at = joined.findIndex(Boolean);
    return at < 0 ? [...term, glob] : term.with(at, joined[at]!);
  }, []);
}

export function intersect(selectors: readonly Selector[]): Selector {
  const terms = selectors.reduce<string[][]>((all, { terms: next }) =>
    all.flatMap(a => next.map(b => simplify([...a, ...b]))).filter(term => term !== undefined), [[]]);
  return {
    terms: [...new Map(terms.map(term => [term.join("\n"), term])).values()],
    ignores: [...new Set(selectors.flatMap(({ ignores }) => ignores))],
  };
}

export const anyOf = (globs: readonly string[]): Selector => ({ terms: globs.map(glob => [glob]), ignores: [] });

/** Translates scopes into flat patterns that cover the same files and add none to those that ESLint lints. */
export class Selectors {
  /** The files that the lint script names. */
  readonly scriptGlobs: string[];
  /** Extensions that ESLint 10 or a block would bring in, and that were not linted everywhere. */
  readonly surplusExtensions = new Set<string>();
  private readonly everywhere: string[];
  private readonly known = new Map<string, Selector>();

  constructor(private readonly project: LegacyProject) {
    const { extensions, globs } = project.flags;
    this.scriptGlobs = [
      ...(extensions.some(each => each !== ".js") ? [extensionGlob(extensions)] : []),
      ...globs.map(glob => path.posix.normalize(glob)),
    ];
    this.everywhere = this.targets().filter(({ ignores }) => ignores.length === 0).flatMap(({ terms }) => terms)
      .flatMap(term => (term.length === 1 && isWholeType(term[0]) ? extensionsOf(term[0])! : []));
    this.addSurplus([".js", ".mjs", ".cjs"]);
  }

  /** Whether the files that match an override were linted for that reason. */
  addsFiles(criteria: Criteria): boolean {
    return this.project.flags.extensions.length === 0 && !criteria.endsWithWildcard;
  }

  /** All that `eslint .` linted, before ignores, because of `configs`. */
  targets(configs: readonly ConfigFile[] = this.project.configs): Selector[] {
    const { extensions } = this.project.flags;
    const overrides = configs.flatMap(config => [...config.elements].flatMap(({ type, criteria }) =>
      (type === "config" && criteria && this.addsFiles(criteria) ? [this.exact({ config, criteria })] : [])));
    return [anyOf([...new Set([extensionGlob(extensions.length > 0 ? extensions : [".js"]), ...this.scriptGlobs])]), ...overrides];
  }

  /** The files that were linted, as a limit for blocks that would add others. */
  linted(config: ConfigFile): Selector {
    const related = this.project.configs.filter(
      ({ folder }) => folder === config.folder || isInside(folder, config.folder) || isInside(config.folder, folder),
    );
    const terms = this.targets(related).flatMap(({ terms: own, ignores }) =>
      own.map(term => [...term, ...ignores.map(glob => `!${glob}`)]),
    );
    const isCovered = (term: string[]): boolean =>
      term.some(glob => extensionsOf(glob)?.every(extension => this.everywhere.includes(extension)));
    return { terms: [[extensionGlob([...new Set(this.everywhere)])], ...terms.filter(term => !isCovered(term))], ignores: [] };
  }

  of(scope: Scope): Selector {
    const key = keyOf(scope);
    if (!this.known.has(key)) {
      const { terms, ignores } = this.exact(scope);
      const adds = scope.criteria && this.addsFiles(scope.criteria);
      this.known.set(key, {
        ignores,
        terms: terms.flatMap(term => (adds ? [term.every(isUniversal) ? [...term, "**/?*"] : term] : this.limit(term, scope))),
      });
    }
    return this.known.get(key)!;
  }

  private addSurplus(extensions: readonly string[]): void {
    for (const extension of extensions) if (!this.everywhere.includes(extension)) this.surplusExtensions.add(extension);
  }

  private limit(term: string[], { config }: Scope): string[][] {
    if (term.every(isUniversal)) return [term];
    const linted = this.linted(config);
    const extensions = term.map(extensionsOf).find(Boolean);
    const isPartlyLinted = (extension: string): boolean =>
      linted.terms.slice(1).flat().some(glob => overlapOf(glob.replace(/^!.*/u, ""), extensionGlob([extension])).length > 0);
    if (!extensions || extensions.some(isPartlyLinted)) return intersect([{ terms: [term], ignores: [] }, linted]).terms;
    this.addSurplus(extensions);
    return [term];
  }

  private exact({ config, criteria }: Scope): Selector {
    const { root, configs } = this.project;
    const place = (glob: string, folder = config.folder): string[] => rebase(glob, folder, root);
    const globsOf = ({ pattern, options }: Matcher): string[] =>
      place(pattern === "**" ? "**/*" : options.matchBase && !pattern.includes("/") ? `**/${pattern}` : pattern);
    const parts = (criteria?.patterns ?? []).flatMap(({ includes, excludes }): Selector[] => [
      {
        terms: includes.flatMap(matcher =>
          matcher.negate ? [globsOf(matcher).map(glob => `!${glob}`)] : globsOf(matcher).map(glob => [glob]),
        ),
        ignores: [],
      },
      ...(excludes ?? []).map(matcher => (matcher.negate ? anyOf(globsOf(matcher)) : { terms: [[]], ignores: globsOf(matcher) })),
    ]);
    // `root: true` further down cuts this config off.
    const cuts = config.fromFlag
      ? []
      : configs.filter(other => !other.parent && isInside(config.folder, other.folder) && isInside(root, other.folder));
    const home = {
      terms: [isInside(root, config.folder) ? place("**") : []],
      ignores: cuts.flatMap(({ folder }) => place("**", folder)),
    };
    return intersect([home, ...parts]);
  }
}
