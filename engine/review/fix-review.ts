import { applyVerified } from "../fix/apply-verified.js";
import { compatibleFixes } from "../fix/choose-fixes.js";
import { type Fix, isFix } from "../fix/fix.js";
import type { Inspector } from "../fix/inspector.js";
import { groupBy } from "../group-by.js";
import type { Problem, ProblemFilter } from "../lint/problem.js";
import type { Fault } from "../verify/fault.js";
import type { Offer, Option, Reviewable, View } from "./reviewable.js";
import { type Place, Revision } from "./revision.js";
import { kindsOf, suggestedFix } from "./suggestions.js";
import { silence } from "./suppress.js";

export interface ProblemOffer extends Offer, Place {
  /** In the original text. */
  readonly line: number;
}

/** An offer that was taken. With no `kind`, by its plain option. */
export interface Decision {
  readonly offer: ProblemOffer;
  readonly kind?: string;
  readonly effect: Fix["kind"] | "comment";
}

export interface ReviewSetting {
  readonly inspector: Inspector;
  readonly scope?: ProblemFilter;
  readonly urlOf: (ruleId: string) => string | undefined;
}

/** No suggestion has this kind. */
const FIX = "";
/** Fixes that overlap more deeply than this are counted on their rule's word. Each is verified anyway before it is shown. */
const MOST_SURVEY_ROUNDS = 6;

function fixOf(problem: Problem, { risk }: Offer, kind: string | undefined): Fix | undefined {
  if (kind === FIX || (kind === undefined && risk !== "suggestion")) {
    return isFix(problem.fix) ? problem.fix : undefined;
  }
  return suggestedFix(problem, kind);
}

/** The fixes and suggestions of one file, for the picker. The constructor throws a `ParseError`. */
export class FixReview implements Reviewable<ProblemOffer> {
  readonly offers: ProblemOffer[];
  /** Problems with nothing to offer. */
  readonly others: number;
  decisions: readonly Decision[] = [];
  private readonly revision: Revision;

  constructor(
    readonly path: string,
    readonly original: string,
    private readonly setting: ReviewSetting,
  ) {
    this.revision = new Revision(setting.inspector, original);
    const problems = this.revision.problems
      .filter(problem => setting.scope?.(problem, problem.range) ?? true)
      .sort((a, b) => a.range[0] - b.range[0]);
    const faults = this.survey(problems.map(({ fix }) => fix).filter(isFix));
    this.offers = problems.flatMap(problem => {
      const fix = isFix(problem.fix) && faults.get(problem.fix)?.verdict !== "broken" ? problem.fix : undefined;
      const place = this.revision.remember(problem);
      if (!fix && !problem.suggestions?.length) return [];
      const risk = !fix ? "suggestion" : fix.unsafe || faults.has(fix) ? "unsafe" : "safe";
      const maker = problem.ruleId ?? (fix ?? problem.suggestions![0].fix).ruleId;
      return { ...place, risk, maker, line: problem.location.start.line };
    });
    this.others = problems.length - this.offers.length;
  }

  get text(): string {
    return this.revision.version.text;
  }

  view(offer: ProblemOffer): View | undefined {
    const problem = this.revision.find([offer]).get(offer);
    if (!problem) return undefined;
    const { suggestions = [], ruleId, message, location } = problem;
    const named = kindsOf(suggestions).map((kind, index) => ({ kind, title: suggestions[index].desc }));
    const options = [{ kind: FIX }, ...named].flatMap((name): Option | [] => {
      const fix = fixOf(problem, offer, name.kind);
      const result = fix && this.revision.attempt(fix).result;
      if (!result || result.change.output === this.text) return [];
      return { ...name, caution: fix.unsafe ?? result.tolerated[0]?.reason, after: result.change.output };
    });
    return options.length > 0
      ? { line: location.start.line, message, url: ruleId ? this.setting.urlOf(ruleId) : undefined, options }
      : undefined;
  }

  take(offers: readonly ProblemOffer[], kind?: string): ProblemOffer[] {
    const { applied } = this.revision.apply(offers, (problem, offer) => fixOf(problem, offer, kind), true);
    this.decisions = this.decisions.concat([...applied].map(([offer, effect]) => ({ offer, kind, effect })));
    return [...applied.keys()];
  }

  disable(offer: ProblemOffer): boolean {
    const silenced = silence(this.setting.inspector, this.revision.document, [...this.revision.find([offer]).values()]);
    if (!silenced) return false;
    this.revision.advance(silenced);
    this.decisions = [...this.decisions, { offer, effect: "comment" }];
    return true;
  }

  checkpoint(): () => void {
    const [{ version }, { decisions }] = [this.revision, this];
    return () => {
      this.revision.version = version;
      this.decisions = decisions;
    };
  }

  release(): void {
    this.revision.release();
  }

  /** The text with only some of the decisions. */
  textWith(decisions: readonly Decision[]): string {
    if (decisions.length === this.decisions.length) return this.text;
    const restore = this.checkpoint();
    this.revision.version = { text: this.original, maps: [] };
    const changes = decisions.filter(({ effect }) => effect !== "comment");
    for (const [kind, alike] of groupBy(changes, decision => decision.kind)) {
      this.take(
        alike.map(({ offer }) => offer),
        kind,
      );
    }
    for (const { offer, effect } of decisions) if (effect === "comment") this.disable(offer);
    const { text } = this;
    restore();
    return text;
  }

  /** What verification has against each fix, found for many fixes at a time. */
  private survey(fixes: Fix[]): Map<Fix, Fault> {
    const { document } = this.revision;
    const faults = new Map<Fix, Fault>();
    for (let round = 0; round < MOST_SURVEY_ROUNDS && fixes.length > 0; round++) {
      const { result, rejected } = applyVerified(
        this.setting.inspector,
        document,
        compatibleFixes(fixes, document.text.length),
        false,
      );
      for (const [fix, fault] of rejected) faults.set(fix, fault);
      const passed = new Set(result?.change.fixes);
      fixes = fixes.filter(fix => !passed.has(fix) && !faults.has(fix));
    }
    return faults;
  }
}
