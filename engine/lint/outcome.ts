import type { Withholding } from "../fix/fix-loop.js";
import { LineTable } from "../source/line-table.js";
import { ParseError } from "../source/parse-error.js";
import type { Document } from "./document.js";
import { type LintMessage, toLintMessage } from "./lint-message.js";
import type { Problem } from "./problem.js";

/** The message for a text that does not parse. Any other error is thrown on. */
export function parseErrorMessage(error: unknown, text: string): LintMessage {
  if (!(error instanceof ParseError)) throw error;
  const { line, column } = new LineTable(text.replace(/^\uFEFF/u, "")).positionOf(error.offset ?? 0);
  return {
    ruleId: null,
    severity: 2,
    fatal: true,
    message: `Parsing error: ${error.message}`,
    line,
    column: column + 1,
  };
}

/** A fix that failed verification is not passed on. */
export function messageLeft(problem: Problem, text: string, withholding?: Withholding): LintMessage {
  const message = toLintMessage(problem, text);
  if (withholding?.kind === "unsafe") message.unsafe = withholding.reason;
  else if (withholding) delete message.fix;
  return message;
}

export function suppressedMessagesOf({ suppressed, text }: Document): LintMessage[] {
  return suppressed.map(({ problem, justifications }) => ({
    ...toLintMessage(problem, text),
    suppressions: justifications.map(justification => ({ kind: "directive" as const, justification })),
  }));
}
