import type { Unit } from "./change-set.js";

export interface Verdict<Part> {
  /** The test passes with these. */
  readonly kept: Part[];
  /** Each of these makes it fail, given the kept units before it. */
  readonly guilty: Part[];
  /** The rest of a maker with too many guilty units. Together they fail, and they were not told apart. */
  readonly abandoned: Part[];
}

/** Each one costs a search, and a rule that is wrong everywhere would cost more runs than it has fixes. */
export const MOST_GUILTY_PER_MAKER = 10;

/** Cuts between makers while it can, then between files, so that changes which only work together stay together. */
function cutBetween(units: readonly Unit[], from: number, to: number): number {
  const inner = Array.from({ length: to - from - 1 }, (_, index) => from + index + 1);
  for (const level of ["maker", "path"] as const) {
    const borders = inner.filter(index => units[index][level] !== units[index - 1][level]);
    if (borders.length > 0) return borders[borders.length >> 1];
  }
  return inner[inner.length >> 1];
}

/** Finds the units that make a test fail, in about log2(units) runs for each. The test is known to pass with none. */
export async function bisect<Part extends Unit>(
  units: readonly Part[],
  passes: (kept: Part[]) => Promise<boolean>,
): Promise<Verdict<Part>> {
  const { kept, guilty, abandoned }: Verdict<Part> = { kept: [], guilty: [], abandoned: [] };
  const isHopeless = ({ maker }: Unit): boolean =>
    guilty.filter(unit => unit.maker === maker).length >= MOST_GUILTY_PER_MAKER;
  let rest = units;
  while (rest.length > 0 && !(await passes(kept.concat(rest)))) {
    let [passing, failing] = [0, rest.length];
    while (failing - passing > 1 && !(rest[passing].maker === rest[failing - 1].maker && isHopeless(rest[passing]))) {
      const cut = cutBetween(rest, passing, failing);
      if (await passes(kept.concat(rest.slice(0, cut)))) passing = cut;
      else failing = cut;
    }
    for (const unit of rest.slice(0, passing)) kept.push(unit);
    for (const unit of rest.slice(passing, failing)) (failing - passing > 1 ? abandoned : guilty).push(unit);
    rest = rest.slice(failing);
  }
  return { kept: kept.concat(rest), guilty, abandoned };
}
