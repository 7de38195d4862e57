import type { Range } from "../source/ast.js";
import { TooDeepError } from "../source/parse-error.js";
import { messageOf } from "../user-error.js";
import type { Document } from "./document.js";
import type { LintMessage } from "./lint-message.js";

export type CrashHandler = (ruleId: string, error: unknown, range: Range) => void;

/** The rules that have thrown on one file. Each is reported once and dropped for the file's later passes. */
export class Crashes {
  private readonly byRule = new Map<string, LintMessage>();
  /** Rules that cannot run without ESLint. They get no message of their own, since a run names them once. */
  readonly skipped = new Set<string>();

  get messages(): LintMessage[] {
    return [...this.byRule.values()];
  }

  has(ruleId: string): boolean {
    return this.byRule.has(ruleId) || this.skipped.has(ruleId);
  }

  handlerFor(document: Pick<Document, "lineTable">): CrashHandler {
    return (ruleId, error, range) => {
      // That is the file's fault, not the rule's.
      if (error instanceof TooDeepError) throw error;
      if (this.byRule.has(ruleId)) return;
      const { line, column } = document.lineTable.positionOf(range[0]);
      const message = `The rule threw an error and was skipped for this file: ${messageOf(error)}`;
      this.byRule.set(ruleId, { ruleId, severity: 2, fatal: true, message, line, column: column + 1 });
    };
  }
}
