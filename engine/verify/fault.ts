import type { Fix } from "../fix/fix.js";

export type CheckName = "syntax" | "layout" | "surroundings" | "comments" | "bindings" | "dynamic-scope";

/** A check's objection to a change. */
export interface Fault {
  readonly check: CheckName;
  /** One line for the user. */
  readonly reason: string;
  /** A broken result is never applied; an unsafe one is, on request. */
  readonly verdict: "broken" | "unsafe";
  /** The fixes that may be the cause, the likeliest first. A lone suspect is guilty; with none, the loop bisects. */
  readonly suspects: readonly Fix[];
}
