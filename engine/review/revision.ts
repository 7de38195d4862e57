import { type Verified, applyVerified } from "../fix/apply-verified.js";
import type { Change } from "../fix/change.js";
import { compatibleFixes } from "../fix/choose-fixes.js";
import type { Fix } from "../fix/fix.js";
import type { Inspector } from "../fix/inspector.js";
import { type OffsetMap, meets } from "../fix/offset-map.js";
import { type Document, PHASES } from "../lint/document.js";
import type { Problem } from "../lint/problem.js";
import type { Range } from "../source/ast.js";
import type { Fault } from "../verify/fault.js";

/** Names a problem of the original text, so that it can be found again after other changes. */
export interface Place {
  readonly ruleId: string | null;
  readonly messageId?: string;
  readonly message: string;
  readonly origin: Range;
}

/** A text and the way to it from the original. It holds no tree, so it is cheap to keep. */
export interface Version {
  readonly text: string;
  readonly maps: readonly OffsetMap[];
}

interface Inspected {
  readonly document: Document;
  problems?: Problem[];
  /** A change that was verified in order to be shown is not verified again when it is taken. */
  readonly trials: Map<Fix, Verified<Document>>;
}

/** Each holds a tree. This many cover the options of one problem and the next. */
const MOST_TRIALS_KEPT = 4;

const placeOf = ({ ruleId, messageId, message }: Problem, origin: Range): Place => ({
  ruleId,
  messageId,
  message,
  origin,
});

const keyOf = ({ ruleId, origin, message }: Place): string => `${ruleId} ${origin.join()} ${message}`;
const distance = (a: Range, b: Range): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);

/** A text that is changed one chosen problem at a time. Unlike the fix loop, it never goes on to problems that a change brings up. */
export class Revision {
  private current: Version;
  private inspected?: Inspected;
  /** So that a step which was rehearsed and taken back costs nothing when it is taken for real. */
  private readonly byDocument = new WeakMap<Document, Inspected>();
  private readonly byVersion = new WeakMap<Version, WeakRef<Inspected>>();
  private readonly knownKeys = new Set<string>();

  constructor(
    readonly inspector: Inspector,
    original: string,
  ) {
    this.current = { text: original, maps: [] };
  }

  get version(): Version {
    return this.current;
  }

  set version(version: Version) {
    if (version !== this.current) this.inspected = this.byVersion.get(version)?.deref();
    this.current = version;
  }

  /** Throws a `ParseError` if the original does not parse. */
  get document(): Document {
    return this.inspect().document;
  }

  get problems(): Problem[] {
    return (this.inspect().problems ??= this.document.lint(PHASES));
  }

  /** Drops the tree. It is parsed again when needed. */
  release(): void {
    this.inspected = undefined;
  }

  originOf(range: Range): Range {
    return this.current.maps.reduceRight((later, map) => map.oldRange(later), range);
  }

  /** A name for one of the present problems. No other place will be taken to mean it. */
  remember(problem: Problem): Place {
    const place = placeOf(problem, this.originOf(problem.range));
    this.knownKeys.add(keyOf(place));
    return place;
  }

  /** The present problem of each place that still has one. */
  find<Named extends Place>(places: readonly Named[]): Map<Named, Problem> {
    const rules = new Set(places.map(({ ruleId }) => ruleId));
    const present = this.problems
      .filter(({ ruleId }) => rules.has(ruleId))
      .map(problem => ({ problem, ...placeOf(problem, this.originOf(problem.range)) }));
    const byKey = new Map(present.map(each => [keyOf(each), each]));
    // An edit at a problem's edge moves its range, and one nearby may reword its message.
    const moved = new Set(present.filter(each => !this.knownKeys.has(keyOf(each))));
    const found = new Map<Named, Problem>();
    for (const place of places) {
      const match =
        byKey.get(keyOf(place))
        ?? [...moved]
          .filter(
            ({ ruleId, messageId, origin }) =>
              ruleId === place.ruleId && messageId === place.messageId && meets(origin, place.origin),
          )
          .sort((a, b) => distance(a.origin, place.origin) - distance(b.origin, place.origin))[0];
      if (!match) continue;
      moved.delete(match);
      found.set(place, match.problem);
    }
    return found;
  }

  /** Verifies one fix, and lets through what is only unsafe. Nothing changes. */
  attempt(fix: Fix): Verified<Document> {
    const { document, trials } = this.inspect();
    if (!trials.has(fix)) trials.set(fix, applyVerified(this.inspector, document, [fix], true));
    if (trials.size > MOST_TRIALS_KEPT) trials.delete(trials.keys().next().value!);
    return trials.get(fix)!;
  }

  /** Moves on to a verified result. Give its `problems` if it has been linted. */
  advance({ after, change, problems }: { after: Document; change: Change; problems?: Problem[] }): void {
    this.byVersion.set(this.current, new WeakRef(this.inspect()));
    this.current = { text: change.output, maps: [...this.current.maps, change.map] };
    this.inspected = this.byDocument.get(after) ?? { document: after, problems, trials: new Map() };
    this.byDocument.set(after, this.inspected);
  }

  /** Applies to each place, once, the fix that `fixOf` picks for its problem. */
  apply<Named extends Place>(
    places: readonly Named[],
    fixOf: (problem: Problem, place: Named) => Fix | undefined,
    unsafe: boolean,
  ): { applied: Map<Named, Fix["kind"]>; rejected: Map<Named, Fault> } {
    const outcome = { applied: new Map<Named, Fix["kind"]>(), rejected: new Map<Named, Fault>() };
    for (let waiting = places; waiting.length > 0;) {
      const owners = new Map<Fix, Named>();
      for (const [place, problem] of this.find(waiting)) {
        const fix = fixOf(problem, place);
        if (fix) owners.set(fix, place);
      }
      const chosen = compatibleFixes([...owners.keys()], this.document.text.length);
      const { result, rejected } =
        unsafe && chosen.length === 1
          ? this.attempt(chosen[0])
          : applyVerified(this.inspector, this.document, chosen, unsafe);
      for (const [fix, fault] of rejected) outcome.rejected.set(owners.get(fix)!, fault);
      for (const fix of result?.change.fixes ?? []) outcome.applied.set(owners.get(fix)!, fix.kind);
      if (result) this.advance(result);
      waiting = [...owners.values()].filter(place => !outcome.applied.has(place) && !outcome.rejected.has(place));
    }
    return outcome;
  }

  private inspect(): Inspected {
    return (this.inspected ??= { document: this.inspector.parse(this.current.text), trials: new Map() });
  }
}
