import { UserError } from "../engine/user-error.js";

export const EXIT = {
  done: 0,
  /** Errors remain, a file could not be handled, or `--diff` has changes. */
  problems: 1,
  couldNotRun: 2,
} as const;

/** The run did its work, and then had to take it back. It exits with `problems`. */
export class RejectedChanges extends UserError {}
