import { isDeepStrictEqual } from "node:util";
import { deepMerge } from "../../engine/config/deep-merge.js";
import type { Rule } from "../../engine/lint/rule.js";
import { CUSTOMARY_EXEMPTIONS, NEVER_FORBIDDEN } from "./conventions.js";
import { OptionSpace, type Options, type Refinement } from "./option-space.js";
import { PLACE_COUNTERS } from "./places.js";
import { type SampleFile, within } from "./sample.js";
import type { Inquiry } from "./trials.js";
import type { Verdict } from "./verdict.js";
import {
  CLEAR,
  CLEAR_WHEN_DILUTED,
  FEWEST_PLACES,
  type Reports,
  type Tally,
  contest,
  standings,
  tally,
} from "./vote.js";

/** `indent` has some fifty refinements, so they are first tried on this much of the code that has problems. */
const SCREENED_CHARACTERS = 50_000;
/** One sub-option can hide another: `SwitchCase` shows only once `outerIIFEBody` is right. */
const MOST_ROUNDS = 3;
/** A difference in shares that a reader would want to know of. */
const TELLING = 0.02;

const countOf = (reports: Reports): number => reports.reduce((count, { size }) => count + size, 0);

/** Finds the setting of one rule that the code follows best, and judges it. */
export class RuleInquiry {
  private readonly space: OptionSpace;

  constructor(
    private readonly ruleId: string,
    private readonly rule: Rule,
    private readonly sample: readonly SampleFile[],
  ) {
    this.space = new OptionSpace(ruleId, rule);
  }

  /** Undefined for a rule that cannot be voted on, since nothing shows where the code follows it. */
  *verdict(): Inquiry<Verdict | undefined> {
    const { ruleId, space } = this;
    const choices = space.choicesAt(space.start);
    if (choices.length === 0) return PLACE_COUNTERS[ruleId] && (yield* this.judge(yield* this.refine(space.start)));
    const rankings: Options[][] = [];
    for (const settings of choices) {
      const tallies = standings(yield* this.reportsOf(settings));
      rankings.push(
        settings.toSorted((a, b) => tallies[settings.indexOf(b)].share - tallies[settings.indexOf(a)].share),
      );
    }
    const best = [rankings.map(([[winner]]) => winner).reduce((all, winner) => deepMerge(all, winner))];
    const verdict = yield* this.judge(yield* this.refine(best));
    if (verdict.outcome !== "split" || choices.length > 1) return verdict;
    // The runner-up may lack only a sub-option, as `as-needed` does without `requireForBlockBody`.
    const second = yield* this.judge(yield* this.refine(rankings[0][1]));
    return second.outcome === "on" ? second : verdict;
  }

  private *reportsOf(settings: readonly Options[], files = this.sample): Inquiry<Reports[]> {
    return yield { ruleId: this.ruleId, rule: this.rule, settings, files };
  }

  /** The refinements that clearly win in some of the files with problems, best first. */
  private *promising(options: Options, problems: Reports): Inquiry<Refinement[]> {
    const files = within(
      SCREENED_CHARACTERS,
      this.sample.filter((_, file) => problems[file].size > 0),
      ({ source }) => source.text.length,
    );
    const refinements = this.space.refinements().filter(({ applyTo }) => !isDeepStrictEqual(applyTo(options), options));
    const [before, ...after] = yield* this.reportsOf(
      [options, ...refinements.map(({ applyTo }) => applyTo(options))],
      files,
    );
    return refinements
      .map((refinement, i) => ({ refinement, ...contest(after[i], before) }))
      .filter(({ share }) => share >= CLEAR)
      .sort((a, b) => b.agreeing - a.agreeing)
      .map(({ refinement }) => refinement);
  }

  /** Adds the sub-options that the code asks for, one at a time, so that none is credited with another's places. */
  private *refine(start: Options): Inquiry<Options> {
    let options = start;
    let [problems] = yield* this.reportsOf([options]);
    for (let round = 0, earlier; round < MOST_ROUNDS && options !== earlier; round++) {
      earlier = options;
      for (const { key, applyTo } of yield* this.promising(options, problems)) {
        const [left] = yield* this.reportsOf([applyTo(options)]);
        const { agreeing, share } = contest(left, problems);
        // A small project may have just one "it's".
        const fewest = CUSTOMARY_EXEMPTIONS.has(key) ? Math.min(FEWEST_PLACES, countOf(problems) / 2) : FEWEST_PLACES;
        if (share >= CLEAR && agreeing >= fewest) [options, problems] = [applyTo(options), left];
      }
    }
    // `{ anonymous: "always", named: "never" }` is no reason to guess at `asyncArrow`.
    for (const kind of this.space.kindsOf(options)) {
      const [one, ...others] = yield* this.reportsOf(this.space.choiceOf(kind, options));
      if (others.every(other => contest(one, other).places === 0)) options = this.space.withoutKind(kind, options);
    }
    return options;
  }

  /** A setting is on if the code clearly follows it, and clearly prefers it to each rival where the two differ. */
  private *judge(options: Options): Inquiry<Verdict> {
    const { ruleId, sample } = this;
    const counter = PLACE_COUNTERS[ruleId];
    const [own, ...rivals] = yield* this.reportsOf([options, ...this.space.choicesAt(options).flat()]);
    const overall = !counter
      ? standings([own, ...rivals])[0]
      : tally(
          own.map(({ size }, file) => {
            const places = counter.count(sample[file].source, size);
            return { agreeing: places - size, places };
          }),
        );
    const verdict = (outcome: Verdict["outcome"], evidence: Tally): Verdict => ({ ruleId, outcome, options, evidence });

    if (overall.places < FEWEST_PLACES) return verdict("unseen", overall);
    if (counter ? overall.share <= 1 - CLEAR : NEVER_FORBIDDEN.has(ruleId) && options[0] === "never") {
      return verdict("against", overall);
    }
    if (overall.share < (counter?.isDiluted ? CLEAR_WHEN_DILUTED : CLEAR)) return verdict("split", overall);
    const [closest] = rivals
      .map(rival => contest(own, rival))
      .filter(({ places }) => places >= FEWEST_PLACES)
      .sort((a, b) => a.share - b.share);
    if (closest && closest.share < CLEAR) return verdict("split", closest);
    // Trailing commas in 40 of 400 tall lists are not 1% of the places, however many calls fit on a line.
    const holdsMostProblems = closest && closest.places - closest.agreeing > countOf(own) / 2;
    return verdict("on", holdsMostProblems && closest.share < overall.share - TELLING ? closest : overall);
  }
}
