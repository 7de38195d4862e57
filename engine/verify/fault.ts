import type { Fix } from "../fix/fix.js";

export type CheckName = "syntax" | "version" | "layout" | "surroundings" | "comments" | "bindings" | "dynamic-scope";

/** A check's objection to a change. */
export interface Fault {
  readonly check: CheckName;
  /** One line for the user. */
  readonly reason: string;
  /** The variable that it is about, if any. */
  readonly name?: string;
  /** A broken result is never applied; an unsafe one is, on request. */
  readonly verdict: "broken" | "unsafe";
  /** The fixes that may be the cause, the likeliest first. A lone suspect is guilty; with none, the loop bisects. */
  readonly suspects: readonly Fix[];
}

/** Puts `fix` off to another pass than that of `rival`, and holds neither guilty. */
export function postponed(fix: Fix, rival: Fix): Fault {
  return { check: "syntax", verdict: "broken", reason: "two fixes cannot be checked together", suspects: [fix, rival] };
}

/** For a change that alters meaning: its layout fixes cannot be checked beside its code fixes. */
export function postponeLayout(fixes: readonly Fix[]): Fault[] {
  const code = fixes.find(({ kind }) => kind === "code")!;
  return fixes.filter(({ kind }) => kind === "layout").map(fix => postponed(fix, code));
}
