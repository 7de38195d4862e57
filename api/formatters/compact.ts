import type { LintMessage } from "../../engine/lint/lint-message.js";
import { plural } from "../../engine/plural.js";
import { printable } from "../../engine/printable.js";
import type { LintResult } from "../lint-result.js";

export function describeProblem({ line, column, severity, message, ruleId }: LintMessage): string {
  return `line ${line}, col ${column}, ${severity === 2 ? "Error" : "Warning"} - ${message}${ruleId ? ` (${ruleId})` : ""}`;
}

/** One line for each problem. */
export default function compact(results: LintResult[]): string {
  const lines = results.flatMap(({ filePath, messages }) =>
    messages.map(problem => printable(`${filePath}: ${describeProblem(problem)}`)),
  );
  return lines.length === 0 ? "" : `${lines.join("\n")}\n\n${plural(lines.length, "problem")}\n`;
}
