import { lazyPackage } from "./lazy-package.js";

const leven = lazyPackage<typeof import("leven")>("leven");

/** The candidate that `name` is most likely a typo of. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let [nearest, least] = [undefined as string | undefined, Math.max(2, Math.floor(name.length / 3)) + 1];
  for (const candidate of candidates) {
    const distance = leven().default(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** A sentence to append to an error, or nothing where no candidate is close. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}
