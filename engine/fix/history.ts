import { createHash } from "node:crypto";
import type { Range } from "../source/ast.js";
import type { Change } from "./change.js";
import type { Fix } from "./fix.js";
import type { OffsetMap } from "./offset-map.js";

/** A fix that has been applied. */
export interface AppliedFix {
  readonly ruleId: string;
  /** Where its problem lies in the text that the run started from. */
  readonly origin: Range;
  readonly kind: Fix["kind"];
  /** Counted from 0. */
  readonly pass: number;
  readonly unsafe?: string;
}

interface Pass {
  readonly map: OffsetMap;
  readonly applied: AppliedFix[];
  /** The original range that each of `applied` rewrote. */
  readonly spots: () => Range[];
  /** How many fixes were on offer. */
  readonly offered: number;
}

/** A stretch of the original text where a rule's fixes never settle. */
export interface Spot {
  readonly ruleId: string;
  readonly origin: Range;
}

export const spotKey = ({ ruleId, origin }: Spot): string => `${ruleId} ${origin.join()}`;

export interface Runaway {
  readonly kind: "cycle" | "growth";
  readonly spots: Spot[];
}

const STALLED_PASSES = 12;
const MOST_PASSES = 1000;
const digestOf = (text: string): string => createHash("sha1").update(text).digest("base64");

/** The passes over one file so far: maps places back to the original text, and notices when the passes will never end. */
export class History {
  private readonly passes: Pass[] = [];
  private readonly lengths: number[];
  /** The first few texts are kept whole, since hashing costs more than most runs would save. */
  private readonly seen: string[];

  constructor(original: string) {
    this.lengths = [original.length];
    this.seen = [original];
  }

  get applied(): AppliedFix[] {
    return ([] as AppliedFix[]).concat(...this.passes.map(({ applied }) => applied));
  }

  get length(): number {
    return this.passes.length;
  }

  originOf(range: Range, passes = this.passes.length): Range {
    for (let i = passes - 1; i >= 0; i--) range = this.passes[i].map.oldRange(range);
    return range;
  }

  /** Notes a pass, and says so if it shows that the text will never settle. */
  record(
    { fixes, map, output }: Change,
    offered: number,
    unsafeReasons: ReadonlyMap<unknown, string>,
  ): Runaway | undefined {
    const before = this.passes.length;
    const applied = fixes.map(fix => new Applied(fix, fix.unsafe ?? unsafeReasons.get(fix), this, before));
    const spans = fixes.map(({ span }) => span);
    this.passes.push({ map, applied, offered, spots: () => spans.map(span => this.originOf(span, before)) });

    let digest: string | undefined;
    const repeated = this.seen.findIndex(
      (text, i) =>
        this.lengths[i] === output.length && text === (i < STALLED_PASSES ? output : (digest ??= digestOf(output))),
    );
    this.seen.push(this.seen.length < STALLED_PASSES ? output : (digest ?? digestOf(output)));
    this.lengths.push(output.length);
    if (repeated >= 0) return { kind: "cycle", spots: this.spotsOf(repeated) };
    const growing = this.growingSpots();
    return growing.length > 0 ? { kind: "growth", spots: growing } : undefined;
  }

  /** Where the latest passes show growth without end; mostly nowhere. */
  private growingSpots(): Spot[] {
    const { passes, lengths } = this;
    if (lengths.length > 6 && lengths.slice(-6).every((length, i, last) => i === 0 || length > 1.4 * last[i - 1])) {
      return this.spotsOf(-1);
    }
    if (passes.length >= MOST_PASSES) return this.spotsOf(-STALLED_PASSES);
    if (passes.length < 3 * STALLED_PASSES || lengths.at(-1)! <= lengths.at(-1 - STALLED_PASSES)!) return [];
    // Real work, however deeply nested, has ever fewer fixes on offer, or moves on to other places.
    const fewest = (from: number, to?: number): number =>
      Math.min(...passes.slice(from, to).map(({ offered }) => offered));
    if (fewest(-STALLED_PASSES) < fewest(-2 * STALLED_PASSES, -STALLED_PASSES)) return [];
    const earlier = new Set(this.spotsOf(-2 * STALLED_PASSES, -STALLED_PASSES).map(spotKey));
    return this.spotsOf(-STALLED_PASSES).filter(spot => earlier.has(spotKey(spot)));
  }

  private spotsOf(from: number, to?: number): Spot[] {
    return this.passes
      .slice(from, to)
      .flatMap(({ applied, spots }) => spots().map((origin, i) => ({ ruleId: applied[i].ruleId, origin })));
  }
}

class Applied implements AppliedFix {
  readonly ruleId: string;
  readonly kind: Fix["kind"];
  private readonly reported: Range;

  constructor(
    { ruleId, kind, reported }: Fix,
    readonly unsafe: string | undefined,
    private readonly history: History,
    readonly pass: number,
  ) {
    this.ruleId = ruleId;
    this.kind = kind;
    this.reported = reported;
  }

  get origin(): Range {
    return this.history.originOf(this.reported, this.pass);
  }
}
