import { extensionsOf, isWholeType } from "../model/globs.js";

/** Flat-config patterns: a file must match all the globs of one term, and none of `ignores`. An empty term matches any file. */
export interface Selector {
  readonly terms: string[][];
  readonly ignores: string[];
}

/** One glob for two, where one is a whole folder or whole file types: `src/**` and `**` + `/*.ts`. */
function joinGlobs(whole: string, other: string): string | undefined {
  if (isWholeType(whole) && extensionsOf(other)?.every(extension => extensionsOf(whole)!.includes(extension))) {
    return other;
  }
  const prefix = /^((?:[^*?{[(!]|\\.)+\/)?\*\*(?:\/\*)?$/u.exec(whole);
  if (!prefix || other.startsWith("!")) return undefined;
  const own = prefix[1] ?? "";
  if (other.startsWith(own)) return other;
  const [, above, name] = /^((?:[^*?{[(!]|\\.)+\/)?\*\*\/([^/]+)$/u.exec(other) ?? [];
  return name && own.startsWith(above ?? "") ? `${own}**/${name}` : undefined;
}

/** The folders that a glob spells out before its first wildcard. */
const homeOf = (glob: string): string => /^(?:\w[\w .-]*\/)*/u.exec(glob)![0];

/** Undefined for a term that can match nothing, since its globs ask for different extensions or folders, or deny each other. */
function simplify(globs: string[]): string[] | undefined {
  if (globs.some(glob => globs.includes(`!${glob}`))) return undefined;
  const homes = globs.map(homeOf);
  if (homes.some(a => homes.some(b => !a.startsWith(b) && !b.startsWith(a)))) return undefined;
  const known = globs.map(extensionsOf).filter(extensions => extensions !== undefined);
  if (known.length > 1 && !known[0].some(extension => known.every(extensions => extensions.includes(extension)))) {
    return undefined;
  }
  return globs.reduce<string[]>((term, glob) => {
    const joined = term.map(each => (each === glob ? glob : (joinGlobs(each, glob) ?? joinGlobs(glob, each))));
    const at = joined.findIndex(Boolean);
    return at < 0 ? [...term, glob] : term.with(at, joined[at]!);
  }, []);
}

export function intersect(selectors: readonly Selector[]): Selector {
  const terms = selectors.reduce<string[][]>(
    (all, { terms: next }) =>
      all.flatMap(a => next.map(b => simplify([...a, ...b]))).filter(term => term !== undefined),
    [[]],
  );
  return {
    terms: [...new Map(terms.map(term => [term.join("\n"), term])).values()],
    ignores: [...new Set(selectors.flatMap(({ ignores }) => ignores))],
  };
}

export const anyOf = (globs: readonly string[]): Selector => ({ terms: globs.map(glob => [glob]), ignores: [] });
