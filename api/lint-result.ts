import type { LintMessage } from "../engine/lint/lint-message.js";

/** One file's problems, in ESLint's shape. */
export interface LintResult {
  filePath: string;
  messages: LintMessage[];
  suppressedMessages: LintMessage[];
  errorCount: number;
  fatalErrorCount: number;
  warningCount: number;
  /** Problems with a fix that is not marked unsafe. */
  fixableErrorCount: number;
  fixableWarningCount: number;
  /** The fixed text, if it differs. */
  output?: string;
  /** The text that was read, if it has problems and no `output`. */
  source?: string;
  usedDeprecatedRules: { ruleId: string; replacedBy: string[] }[];
}

export function lintResultOf(
  filePath: string,
  messages: LintMessage[],
  suppressedMessages: LintMessage[] = [],
): LintResult {
  const [errors, warnings] = [2, 1].map(level => messages.filter(({ severity }) => severity === level));
  const fixable = (list: LintMessage[]): number => list.filter(({ fix, unsafe }) => fix && !unsafe).length;
  return {
    filePath,
    messages,
    suppressedMessages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: fixable(errors),
    fixableWarningCount: fixable(warnings),
    usedDeprecatedRules: [],
  };
}

/** The result of a file that could not be handled at all. */
export function failedResult(filePath: string, message: string): LintResult {
  return lintResultOf(filePath, [{ ruleId: null, severity: 2, fatal: true, message, line: 0, column: 0 }]);
}
