import { grouped, plural } from "../../engine/plural.js";
import type { Options } from "./option-space.js";
import { CLEAR, CLEAR_WHEN_DILUTED, type Tally } from "./vote.js";

/** What the code says of one rule. */
export interface Verdict {
  readonly ruleId: string;
  /**
   * `split`: no setting has a clear majority. `against`: the code mostly does otherwise, and no option asks for that.
   * `unseen`: too few places bear on it. `conflict`: its fixes and a stronger rule's undo each other.
   */
  readonly outcome: "on" | "split" | "against" | "unseen" | "conflict";
  /** The setting that did best. */
  readonly options: Options;
  readonly evidence: Tally;
}

/** "98% of 4,120 places". It rounds down, so that 100% means every place. */
export function describeEvidence({ agreeing, places, share, files, agreeingFiles }: Tally): string {
  const text = `${Math.floor((100 * agreeing) / places)}% of ${plural(places, "place")}`;
  // Where a few large files decide the count and not the vote, the count alone would mislead.
  const isSkewed = share >= CLEAR !== agreeing / places >= CLEAR;
  return isSkewed ? `${text}; prevails in ${grouped(agreeingFiles)} of ${plural(files, "file")}` : text;
}

/** How near the best setting came. */
export function describeSplit({ options: [main], evidence }: Verdict): string {
  const needed = evidence.share >= CLEAR ? `; this rule needs ${100 * CLEAR_WHEN_DILUTED}%` : "";
  return `${main === undefined ? "" : `${JSON.stringify(main)} has `}${describeEvidence(evidence)}${needed}`;
}
