import { type Document, PHASES, type Phase, fullText } from "../lint/document.js";
import type { Problem, ProblemFilter } from "../lint/problem.js";
import type { Range } from "../source/ast.js";
import type { Fault } from "../verify/fault.js";
import { type Verified, applyVerified } from "./apply-verified.js";
import { chooseFixes } from "./choose-fixes.js";
import { type Fix, isFix } from "./fix.js";
import { type AppliedFix, History, type Runaway, type Spot, spotKey } from "./history.js";
import type { Inspector } from "./inspector.js";
import { meets } from "./offset-map.js";
import { withoutRepeats } from "./once.js";

export interface FixOptions {
  readonly unsafe?: boolean;
  /** Narrows the fixes to apply. `origin` is the problem's place in the original text, so it names a fix across runs. */
  readonly accept?: ProblemFilter;
}

/** Why a problem's fix was not applied. */
export interface Withholding {
  /** `unsafe` applies on request; `broken` failed a check; `refused` is the rule's own decision; `unstable` never settles. */
  readonly kind: "unsafe" | "broken" | "refused" | "unstable";
  readonly reason: string;
}

export interface Settled<Parsed> {
  readonly document: Parsed;
  /** What is left in the final text. */
  readonly problems: Problem[];
  readonly withheld: Map<Problem, Withholding>;
  readonly applied: AppliedFix[];
  readonly passes: number;
  /** Where a range of the final text lies in the original. */
  readonly originOf: (range: Range) => Range;
}

interface FrozenSpot extends Spot {
  readonly reason: string;
}

function freeze({ kind, spots }: Runaway): FrozenSpot[] {
  const distinct = [...new Map(spots.map(spot => [spotKey(spot), spot])).values()];
  const allRules = [...new Set(distinct.map(({ ruleId }) => ruleId))];
  return distinct.map(spot => {
    const nearby = new Set(distinct.filter(({ origin }) => meets(origin, spot.origin)).map(({ ruleId }) => ruleId));
    const rules = (nearby.size > 1 ? [...nearby] : allRules).sort();
    const cycle =
      rules.length > 1 ? `${rules.join(" and ")} undo each other's fixes` : `${spot.ruleId} undoes its own fix`;
    return { ...spot, reason: kind === "cycle" ? cycle : `the fixes of ${spot.ruleId} make the text grow without end` };
  });
}

/** One try at reaching the fixed point. It ends early when it finds spots that never settle. */
class Settling<Parsed extends Document> {
  private readonly history: History;
  private problems: Partial<Record<Phase, Problem[]>> = {};
  /** Verdicts outlive their pass, so that a bad fix does not spoil each later one. */
  private readonly rejections = new Map<string, { fault: Fault; pass: number }>();
  private readonly rejectedRules = new Set<string>();

  constructor(
    private readonly inspector: Inspector<Parsed>,
    private document: Parsed,
    private readonly options: FixOptions,
    private readonly frozen: FrozenSpot[],
  ) {
    this.history = new History(fullText(document));
  }

  run(): Settled<Parsed> | Runaway {
    // Layout settles before code rules are asked again, and a phase with nothing to do hands on to the next.
    for (let index = 0, idle = 0; ;) {
      const fixes = this.fixesOf(PHASES[index]);
      if (fixes.length > 0) {
        const runaway = this.apply(fixes);
        if (runaway) return runaway;
        idle = 0;
        if (PHASES[index] === "report") index = 0;
      } else if (++idle < PHASES.length) {
        index = idle === 1 ? 1 - index : 2;
      } else if (this.forgetStaleRejections()) {
        index = idle = 0;
      } else {
        return this.outcome();
      }
    }
  }

  private keyOf(fix: Fix): string {
    return `${fix.ruleId} ${this.history.originOf(fix.span).join()} ${fix.edits.map(({ text }) => text).join("")}`;
  }

  private withholdingOf(fix: Fix): Withholding | undefined {
    if (this.frozen.length > 0) {
      const origin = this.history.originOf(fix.span);
      const spot = this.frozen.find(({ ruleId, origin: frozen }) => ruleId === fix.ruleId && meets(origin, frozen));
      if (spot) return { kind: "unstable", reason: spot.reason };
    }
    const fault = this.rejectedRules.has(fix.ruleId) ? this.rejections.get(this.keyOf(fix))?.fault : undefined;
    if (fault) return { kind: fault.verdict, reason: fault.reason };
    return fix.unsafe && !this.options.unsafe ? { kind: "unsafe", reason: fix.unsafe } : undefined;
  }

  private fixesOf(phase: Phase): Fix[] {
    const { accept } = this.options;
    const fixes: Fix[] = [];
    for (const problem of (this.problems[phase] ??= this.document.lint([phase]))) {
      const { fix } = problem;
      if (
        isFix(fix)
        && !this.withholdingOf(fix)
        && (!accept || accept(problem, this.history.originOf(problem.range)))
      ) {
        fixes.push(fix);
      }
    }
    const sound = withoutRepeats(fixes, this.history).filter(({ ruleId }) => !this.inspector.crashes.has(ruleId));
    const code = sound.filter(({ kind }) => kind === "code");
    if (code.length === 0 || code.length === sound.length) return sound;
    // A formatter reports the hunks of a diff, and one that moves a `}` is only right together with its neighbour.
    const formatters = new Set(
      phase === "layout" ? code.filter(({ exclusive }) => exclusive).map(({ ruleId }) => ruleId) : [],
    );
    return sound.filter(({ kind, ruleId }) => kind === "code" || formatters.has(ruleId));
  }

  private apply(fixes: Fix[]): Runaway | undefined {
    const chosen = chooseFixes(fixes, this.document.text.length);
    const { result, rejected }: Verified<Parsed> = applyVerified(
      this.inspector,
      this.document,
      chosen,
      this.options.unsafe ?? false,
    );
    for (const [fix, fault] of rejected) {
      this.rejectedRules.add(fix.ruleId);
      this.rejections.set(this.keyOf(fix), { fault: { ...fault, suspects: [] }, pass: this.history.length });
    }
    if (!result) return undefined;
    if (result.change.fixes.every(({ kind }) => kind === "layout")) result.after.restyles?.(this.document);
    this.document = result.after;
    this.problems = {};
    return this.history.record(
      result.change,
      fixes.length,
      new Map(result.tolerated.map(({ suspects, reason }) => [suspects[0], reason])),
    );
  }

  /** A fix that failed on an earlier text gets another try on the last one, as a second run would give it. */
  private forgetStaleRejections(): boolean {
    const anyStale = [...this.rejections.values()].some(({ pass }) => pass < this.history.length);
    if (anyStale) this.rejections.clear();
    return anyStale;
  }

  private outcome(): Settled<Parsed> {
    const problems = PHASES.flatMap(phase => this.problems[phase]!);
    const withheld = new Map<Problem, Withholding>();
    for (const problem of problems) {
      const { fix } = problem;
      const withholding: Withholding | undefined = isFix(fix)
        ? this.withholdingOf(fix)
        : fix && { kind: "refused", reason: fix.refusal };
      if (withholding) withheld.set(problem, withholding);
    }
    const { document, history } = this;
    return {
      document,
      problems,
      withheld,
      applied: history.applied,
      passes: history.length,
      originOf: range => history.originOf(range),
    };
  }
}

const MOST_ROUNDS = 5;

/** Runs `later` on the text that `earlier` ended with, and gives both as one run. */
function followedBy<Parsed>(
  earlier: Settled<Parsed>,
  options: FixOptions,
  later: (options: FixOptions) => Settled<Parsed>,
): Settled<Parsed> {
  const { accept } = options;
  const next = later({
    ...options,
    accept: accept && ((problem, origin) => accept(problem, earlier.originOf(origin))),
  });
  const applied = next.applied.map(fix => ({
    ruleId: fix.ruleId,
    kind: fix.kind,
    unsafe: fix.unsafe,
    origin: earlier.originOf(fix.origin),
    pass: earlier.passes + fix.pass,
  }));
  return {
    ...next,
    applied: [...earlier.applied, ...applied],
    passes: earlier.passes + next.passes,
    originOf: range => earlier.originOf(next.originOf(range)),
  };
}

function settleWith<Parsed extends Document>(
  inspector: Inspector<Parsed>,
  text: string,
  options: FixOptions,
  round = 1,
): Settled<Parsed> {
  // Starting over with the restless spots frozen is what leaves them as they were.
  for (let frozen: FrozenSpot[] = []; ;) {
    const outcome = new Settling(inspector, inspector.parse(text), options, frozen).run();
    if (!("document" in outcome)) {
      frozen = [...frozen, ...freeze(outcome)];
      continue;
    }
    if (frozen.length === 0 || outcome.passes === 0 || round === MOST_ROUNDS) return outcome;
    // A spot in text that a fix wrote freezes all of that text. A second run would tell its parts apart, so this one does.
    return followedBy(outcome, options, later => settleWith(inspector, fullText(outcome.document), later, round + 1));
  }
}

/** Applies verified fixes until none is left. Throws a `ParseError` if `text` itself does not parse. */
export function settle<Parsed extends Document>(
  inspector: Inspector<Parsed>,
  text: string,
  options: FixOptions = {},
): Settled<Parsed> {
  const drafter = inspector.drafter?.(text);
  if (drafter) {
    const settled = settleWith(
      { crashes: inspector.crashes, parse: drafter.parse, verify: inspector.verify.bind(inspector) },
      text,
      options,
    );
    if (drafter.confirms(settled.document)) return settled;
  }
  return settleWith(inspector, text, options);
}
