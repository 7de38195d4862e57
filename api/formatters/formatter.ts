import type { LintMessage } from "../../engine/lint/lint-message.js";
import type { RuleMeta } from "../../engine/lint/rule.js";
import type { LintResult } from "../lint-result.js";

export interface FormatterContext {
  cwd: string;
  rulesMeta: Record<string, RuleMeta>;
  /** Whether the output goes to a terminal that takes colour. */
  color?: boolean;
  /** Whether that terminal shows links. */
  links?: boolean;
  maxWarningsExceeded?: { maxWarnings: number; foundWarnings: number };
}

/** Turns results into a report, as ESLint's formatters do. */
export type Formatter = (results: LintResult[], context: FormatterContext) => string | Promise<string>;

export const levelOf = ({ severity }: LintMessage): "error" | "warning" => (severity === 2 ? "error" : "warning");
