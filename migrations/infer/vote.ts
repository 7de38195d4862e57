/** One file's places, for and against. */
export interface Ballot {
  readonly agreeing: number;
  readonly places: number;
}

export interface Tally extends Ballot {
  /** The agreeing share, with the largest files weighed down. */
  readonly share: number;
  /** The files with any place, and those where most places agree. */
  readonly files: number;
  readonly agreeingFiles: number;
}

/** The share that makes a majority clear. */
export const CLEAR = 0.85;
/** The same, for a rule that most places follow in any style. */
export const CLEAR_WHEN_DILUTED = 0.99;
/** Fewer places than this are an accident. */
export const FEWEST_PLACES = 3;
/** A file with this many places is never weighed down, so that a stray line in a tiny file does not match a real one. */
const LOWEST_CAP = 25;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** No file counts for more than the one at the upper quartile, so that a huge vendored file cannot outvote the project. */
export function tally(all: readonly Ballot[]): Tally {
  const ballots = all.filter(({ places }) => places > 0).sort((a, b) => a.places - b.places);
  const cap = Math.max(LOWEST_CAP, ballots[Math.floor((ballots.length - 1) * 0.75)]?.places ?? 0);
  const weight = sum(ballots.map(({ places }) => Math.min(places, cap)));
  return {
    agreeing: sum(ballots.map(({ agreeing }) => agreeing)),
    places: sum(ballots.map(({ places }) => places)),
    share:
      weight === 0
        ? 0
        : sum(ballots.map(({ agreeing, places }) => (agreeing / places) * Math.min(places, cap))) / weight,
    files: ballots.length,
    agreeingFiles: ballots.filter(({ agreeing, places }) => agreeing > places / 2).length,
  };
}

/** The offsets that one setting reports, file by file. */
export type Reports = readonly ReadonlySet<number>[];

function countMissing(offsets: ReadonlySet<number>, from: ReadonlySet<number>): number {
  let count = 0;
  for (const offset of offsets) if (!from.has(offset)) count++;
  return count;
}

/** Two settings, on the places where they disagree. Calls on one line say nothing of `never` against `always-multiline`. */
export function contest(own: Reports, rival: Reports): Tally {
  return tally(
    own.map((problems, file) => {
      const agreeing = countMissing(rival[file], problems);
      return { agreeing, places: agreeing + countMissing(problems, rival[file]) };
    }),
  );
}

/** Each setting, on the places that any of them reports. */
export function standings(field: readonly Reports[]): Tally[] {
  const places = field[0].map((_, file) => {
    const reported = new Set<number>();
    for (const reports of field) for (const offset of reports[file]) reported.add(offset);
    return reported.size;
  });
  return field.map(reports =>
    tally(reports.map(({ size }, file) => ({ agreeing: places[file] - size, places: places[file] }))),
  );
}
