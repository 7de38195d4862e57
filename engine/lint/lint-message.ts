import { type Edit, isFix, mergedEdit } from "../fix/fix.js";
import type { Problem } from "./problem.js";

export interface LintSuggestion {
  messageId?: string;
  desc: string;
  data?: Record<string, unknown>;
  fix: Edit;
}

/** A problem in ESLint's shape. Lines and columns count from 1. */
export interface LintMessage {
  ruleId: string | null;
  severity: 1 | 2;
  message: string;
  messageId?: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  fatal?: true;
  /** The fix as the rule offered it, not yet verified. */
  fix?: Edit;
  /** Why the rule holds that `fix` may change behaviour. */
  unsafe?: string;
  suggestions?: LintSuggestion[];
  suppressions?: { kind: "directive"; justification: string }[];
}

export function toLintMessage(problem: Problem, text: string): LintMessage {
  const {
    ruleId,
    severity,
    messageId,
    location: { start, end },
    fix,
    suggestions,
  } = problem;
  const message: LintMessage = {
    ruleId,
    severity,
    message: problem.message,
    line: start.line,
    column: start.column + 1,
  };
  if (messageId !== undefined) message.messageId = messageId;
  if (end) Object.assign(message, { endLine: end.line, endColumn: end.column + 1 });
  if (problem.fatal) message.fatal = true;
  if (isFix(fix)) {
    message.fix = mergedEdit(fix, text);
    if (fix.unsafe) message.unsafe = fix.unsafe;
  }
  if (suggestions?.length) {
    message.suggestions = suggestions.map(suggestion => ({ ...suggestion, fix: mergedEdit(suggestion.fix, text) }));
  }
  return message;
}

export function byPosition(a: { line: number; column: number }, b: { line: number; column: number }): number {
  return a.line - b.line || a.column - b.column;
}
