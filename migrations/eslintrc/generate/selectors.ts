import path from "node:path";
import { type ConfigFile, type LegacyProject, isInside } from "../legacy/legacy-project.js";
import type { Criteria, Matcher } from "../legacy/library.js";
import { overlapOf } from "../model/glob-overlap.js";
import { extensionGlob, extensionsOf, isUniversal, isWholeType } from "../model/globs.js";
import { rebase } from "../model/rebase.js";
import { type Selector, anyOf, intersect } from "./file-patterns.js";

/** The files that a config, or an override in it, applies to. */
export interface Scope {
  readonly config: ConfigFile;
  readonly criteria: Criteria | null;
}

/** The key of a nested override starts with the key of the one around it. */
export function keyOf({ config, criteria }: Scope): string {
  const globs = (matchers: Matcher[] | null): unknown =>
    matchers?.map(({ pattern, negate, options }) => [pattern, negate, options.matchBase]);
  const levels = (criteria?.patterns ?? []).map(({ includes, excludes }) =>
    JSON.stringify([globs(includes), globs(excludes)]),
  );
  return [config.file, ...levels, ""].join("\n");
}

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
    this.everywhere = this.targets()
      .filter(({ ignores }) => ignores.length === 0)
      .flatMap(({ terms }) => terms)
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
    const overrides = configs.flatMap(config =>
      [...config.elements].flatMap(({ type, criteria }) =>
        type === "config" && criteria && this.addsFiles(criteria) ? [this.exact({ config, criteria })] : [],
      ),
    );
    return [
      anyOf([...new Set([extensionGlob(extensions.length > 0 ? extensions : [".js"]), ...this.scriptGlobs])]),
      ...overrides,
    ];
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
    return {
      terms: [[extensionGlob([...new Set(this.everywhere)])], ...terms.filter(term => !isCovered(term))],
      ignores: [],
    };
  }

  of(scope: Scope): Selector {
    const key = keyOf(scope);
    if (!this.known.has(key)) {
      const { terms, ignores } = this.exact(scope);
      const adds = scope.criteria && this.addsFiles(scope.criteria);
      this.known.set(key, {
        ignores,
        terms: terms.flatMap(term =>
          adds ? [term.every(isUniversal) ? [...term, "**/?*"] : term] : this.limit(term, scope),
        ),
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
      linted.terms
        .slice(1)
        .flat()
        .some(glob => overlapOf(glob.replace(/^!.*/u, ""), extensionGlob([extension])).length > 0);
    if (!extensions || extensions.some(isPartlyLinted)) {
      return intersect([{ terms: [term], ignores: [] }, linted]).terms;
    }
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
      ...(excludes ?? []).map(matcher =>
        matcher.negate ? anyOf(globsOf(matcher)) : { terms: [[]], ignores: globsOf(matcher) },
      ),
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
