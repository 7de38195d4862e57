import type { ConfigFile, LegacyProject } from "../legacy/legacy-project.js";
import { overlapOf } from "../model/glob-overlap.js";
import { extensionGlob } from "../model/globs.js";
import type { Selector } from "./file-patterns.js";
import type { Selectors } from "./selectors.js";

const isNegated = (glob: string): boolean => glob.startsWith("!");

/** Of two equal ignore patterns, only the later one counts. */
const withoutRepeats = (patterns: readonly string[]): string[] =>
  patterns.filter((each, i) => patterns.lastIndexOf(each) === i);

/** Ignore patterns, cut down to the files that one of `globs` matches. */
function within(globs: readonly string[], patterns: readonly string[]): string[] {
  return patterns.flatMap(pattern => {
    const mark = isNegated(pattern) ? "!" : "";
    return globs.flatMap(glob => overlapOf(glob, pattern.slice(mark.length))).map(each => mark + each);
  });
}

/** For each term of a selector, the files of one type that it names and those that it then excludes. */
function partsOf({ terms, ignores }: Selector, type: string): { included: string[]; excluded: string[] }[] {
  return terms.map(term => {
    const included = term.filter(glob => !isNegated(glob)).reduce((globs, glob) => within(globs, [glob]), [type]);
    const exclusions = [...ignores, ...term.filter(isNegated).map(glob => glob.slice(1))];
    return { included, excluded: within([type], exclusions).filter(glob => within(included, [glob]).length > 0) };
  });
}

/** Ignore patterns for the file types that ESLint 10 would lint everywhere, and ESLint 8 did nowhere or only under some overrides. */
export class FileTypes {
  /** Extensions, with their dots. */
  readonly unlinted: string[];
  readonly partlyLinted: string[];

  constructor(
    private readonly project: LegacyProject,
    private readonly selectors: Selectors,
  ) {
    const surplus = [...selectors.surplusExtensions];
    this.partlyLinted = surplus.filter(extension => this.exceptions(extension, project.configs).length > 0);
    this.unlinted = surplus.filter(extension => !this.partlyLinted.includes(extension));
  }

  /** Among the files that `glob` matches, these ignore those of the partly linted types that no override in `configs` named. */
  patternsFor(glob: string, configs = this.project.configs): string[] {
    return this.partlyLinted.flatMap(extension => {
      const all = overlapOf(glob, extensionGlob([extension]));
      const patterns = withoutRepeats([...all, ...within(all, this.exceptions(extension, configs))]);
      const start = all.length === 1 ? patterns.indexOf(`!${all[0]}`) : -1;
      return patterns.slice(start + 1);
    });
  }

  /** The patterns that bring back the linted files with an extension, once all are ignored. */
  private exceptions(extension: string, configs: readonly ConfigFile[]): string[] {
    const parts = this.selectors.targets(configs).flatMap(target => partsOf(target, extensionGlob([extension])));
    // What one override excludes, an earlier one may have named, so that is said again. With exclusions first, it is seldom needed.
    return parts
      .sort((a, b) => b.excluded.length - a.excluded.length)
      .reduce<string[]>(
        (earlier, { included, excluded }) =>
          withoutRepeats([...earlier, ...included.map(glob => `!${glob}`), ...excluded, ...within(excluded, earlier)]),
        [],
      );
  }
}
