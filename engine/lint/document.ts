import type { LineTable } from "../source/line-table.js";
import type { Problem } from "./problem.js";
import { type Rule, isLayoutRule } from "./rule.js";

/** Code rules settle first, then layout rules. Rules with no fix run once, on the final text. */
export const PHASES = ["code", "layout", "report"] as const;
export type Phase = (typeof PHASES)[number];

export function phaseOf(rule: Rule): Phase {
  return !rule.meta?.fixable ? "report" : isLayoutRule(rule) ? "layout" : "code";
}

export interface Suppressed {
  readonly problem: Problem;
  readonly justifications: string[];
}

/** One parsed text of a file, in any language. Offsets count from after the byte-order mark. */
export interface Document {
  readonly text: string;
  readonly hasBOM: boolean;
  readonly lineTable: LineTable;
  /** What disable comments have silenced so far. */
  readonly suppressed: readonly Suppressed[];
  /** Runs the rules of these phases. Each phase is asked for at most once. */
  lint(phases: readonly Phase[]): Problem[];
  /** Says that this text differs from `previous` in layout alone, which may save work. */
  restyles?(previous: this): void;
}

export function fullText({ text, hasBOM }: Pick<Document, "text" | "hasBOM">): string {
  return hasBOM ? `\uFEFF${text}` : text;
}
