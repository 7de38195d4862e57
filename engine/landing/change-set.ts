import type { PlannedChange } from "../workspace/planned-change.js";

/** A named part of a run, such as one rule or one transform. With `--commit` it is one commit. */
export interface Step {
  /** The commit's subject. */
  readonly title: string;
  /** It changes only layout, so `git blame` should look past its commit. */
  readonly isLayout?: boolean;
}

/** The smallest part of a run that can be left out. */
export interface Unit {
  /** Units of one step share this object, and are neighbours in the list. */
  readonly step: Step;
  /** The rule or transform that made it. */
  readonly maker: string;
  /** Absent for a unit that spans files. */
  readonly path?: string;
  readonly line?: number;
}

/** A run's changes, which can also be made in part. */
export interface ChangeSet<Part extends Unit = Unit> {
  /** By step, then maker, then file. A unit comes after those that it builds on. */
  readonly units: readonly Part[];
  /** The changes to the original files when only these units, a sublist of `units`, are kept. */
  changesOf(kept: readonly Part[]): PlannedChange[] | Promise<PlannedChange[]>;
}
