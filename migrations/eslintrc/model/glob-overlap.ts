import { expandAlternatives } from "./globs.js";

/** An escape, a class, an extglob group, or one character. */
const ATOM = /\\.|\[[^\]]+\]|[!*]\([^()]*\)|\*+|./gsu;

/** The sequences that match what both do. `star` stands for any run of items. */
function meet(
  a: readonly string[],
  b: readonly string[],
  star: string,
  meetItems: (x: string, y: string) => string[],
): string[][] {
  if (a.length === 0 || b.length === 0) return [...a, ...b].every(item => item === star) ? [[]] : [];
  const next = (fromA: number, fromB: number): string[][] => meet(a.slice(fromA), b.slice(fromB), star, meetItems);
  const [[x], [y]] = [a, b];
  if (x === star && y === star) {
    return [...next(1, 0), ...next(0, 1)].map(rest => (rest[0] === star ? rest : [star, ...rest]));
  }
  if (x === star) return [...next(1, 0), ...next(0, 1).map(rest => [y, ...rest])];
  if (y === star) return [...next(0, 1), ...next(1, 0).map(rest => [x, ...rest])];
  return meetItems(x, y).flatMap(head => next(1, 1).map(rest => [head, ...rest]));
}

function admits(atom: string, other: string): boolean {
  if (atom === other || atom === "?") return true;
  const range = /^\[([!^]?)([\w-]+)\]$/u.exec(atom);
  return range !== null && new RegExp(`^[${range[1] && "^"}${range[2]}]$`, "u").test(other);
}

const meetAtoms = (x: string, y: string): string[] => (admits(x, y) ? [y] : admits(y, x) ? [x] : []);
const atomsOf = (name: string): string[] => (name.match(ATOM) ?? []).map(atom => (atom === "**" ? "*" : atom));
const meetNames = (x: string, y: string): string[] => [
  ...new Set(meet(atomsOf(x), atomsOf(y), "*", meetAtoms).map(atoms => atoms.join(""))),
];
const namesOf = (glob: string): string[] => glob.replace(/(^|\/)\*\*$/u, "$1**/*").split("/");
const meetPaths = (a: string, b: string): string[] =>
  meet(namesOf(a), namesOf(b), "**", meetNames).map(names => names.join("/"));

/** Globs for just the files that both globs match. */
export function overlapOf(a: string, b: string): string[] {
  const all = [...new Set(expandAlternatives(a).flatMap(x => expandAlternatives(b).flatMap(y => meetPaths(x, y))))];
  const covers = (wide: string, narrow: string): boolean => meetPaths(wide, narrow).includes(narrow);
  return all.reduce<string[]>(
    (kept, glob) =>
      kept.some(each => covers(each, glob)) ? kept : [...kept.filter(each => !covers(glob, each)), glob],
    [],
  );
}
