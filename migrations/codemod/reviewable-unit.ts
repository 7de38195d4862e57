import { printable } from "../../engine/printable.js";
import type { Offer, Reviewable, View } from "../../engine/review/reviewable.js";
import { shownPath } from "../../engine/workspace/locate.js";
import type { CodemodUnit } from "./chain.js";
import { editsBetween } from "../../engine/fix/text-edits.js";

/**
 * One unit for the picker, to take or leave whole: half of a transform's edits to a file is not its result.
 * Several files are shown as one text, so `text` is for the eye and must not be saved.
 */
export class ReviewableUnit implements Reviewable {
  readonly path: string;
  readonly original: string;
  readonly offers: Offer[];
  isTaken = false;
  private readonly after: string;
  private readonly caution?: string;

  constructor(
    readonly unit: CodemodUnit,
    cwd: string,
  ) {
    const { changes, notes, maker } = unit;
    const side = (which: "before" | "after"): string =>
      changes.length === 1
        ? (changes[0][which] ?? "")
        : changes
            .map(change =>
              change[which] === null ? "" : `==> ${printable(shownPath(cwd, change.path))} <==\n${change[which]}\n`,
            )
            .join("");
    [this.path, this.original, this.after] = [changes[0].path, side("before"), side("after")];
    this.caution =
      notes
        .filter(({ kind }) => kind === "warning")
        .map(({ text }) => text)
        .join("; ") || undefined;
    this.offers = [{ maker, risk: this.caution ? "unsafe" : "safe" }];
  }

  get text(): string {
    return this.isTaken ? this.after : this.original;
  }

  view(): View {
    const { length } = this.unit.changes;
    const line =
      length > 1 ? 1 : this.original.slice(0, editsBetween(this.original, this.after)[0].range[0]).split("\n").length;
    const message =
      length > 1 ? `These changes to ${length} files work only together.` : "All the changes to this file.";
    return { line, message, options: [{ kind: "apply", caution: this.caution, after: this.after }] };
  }

  take(offers: readonly Offer[]): Offer[] {
    this.isTaken = true;
    return [...offers];
  }

  checkpoint(): () => void {
    const { isTaken } = this;
    return () => void (this.isTaken = isTaken);
  }
}
