import type { RuleMeta } from "../../engine/lint/rule.js";
import type { LintResult } from "../lint-result.js";

export interface FormatterContext {
  cwd: string;
  rulesMeta: Record<string, RuleMeta>;
  /** Whether the output goes to a terminal that takes colour. */
  color?: boolean;
  maxWarningsExceeded?: { maxWarnings: number; foundWarnings: number };
}

/** Turns results into a report, as ESLint's formatters do. */
export type Formatter = (results: LintResult[], context: FormatterContext) => string | Promise<string>;
