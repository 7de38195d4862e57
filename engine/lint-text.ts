import { type FixOptions, type Withholding, settle } from "./fix/fix-loop.js";
import type { AppliedFix } from "./fix/history.js";
import type { Inspector } from "./fix/inspector.js";
import { type Document, PHASES, fullText } from "./lint/document.js";
import { type LintMessage, byPosition, toLintMessage } from "./lint/lint-message.js";
import type { Problem } from "./lint/problem.js";
import type { LintTarget } from "./lint/run-rules.js";
import { ScriptInspector } from "./script-inspector.js";
import { LineTable } from "./source/line-table.js";
import { ParseError } from "./source/parse-error.js";
import { SourceCode, type SourceCodeInit } from "./source/source-code.js";

/** A fix that was left out, at its place in the output. */
export interface WithheldFix extends Withholding {
  readonly ruleId: string | null;
  readonly line: number;
  readonly column: number;
}

export interface LintOutcome {
  readonly messages: LintMessage[];
  readonly suppressedMessages: LintMessage[];
}

export interface FixOutcome extends LintOutcome {
  readonly output: string;
  readonly applied: AppliedFix[];
  readonly withheld: WithheldFix[];
  readonly passes: number;
}

/** The inspector for a file's language. */
export function inspectorFor(target: LintTarget): Inspector {
  return new ScriptInspector(target);
}

function unparsable(error: unknown, text: string): LintOutcome {
  if (!(error instanceof ParseError)) throw error;
  const { line, column } = new LineTable(text.replace(/^\uFEFF/u, "")).positionOf(error.offset ?? 0);
  return { messages: [{ ruleId: null, severity: 2, fatal: true, message: `Parsing error: ${error.message}`, line, column: column + 1 }], suppressedMessages: [] };
}

function outcomeOf({ crashes }: Inspector, { text, suppressed }: Document, problems: Problem[], withheld?: Map<Problem, Withholding>): LintOutcome {
  const messages = problems.map(problem => {
    const message = toLintMessage(problem, text);
    const withholding = withheld?.get(problem);
    if (withholding?.kind === "unsafe") message.unsafe = withholding.reason;
    else if (withholding) delete message.fix;
    return message;
  });
  const suppressedMessages = suppressed.map(({ problem, justifications }) => ({
    ...toLintMessage(problem, text),
    suppressions: justifications.map(justification => ({ kind: "directive" as const, justification })),
  }));
  return { messages: [...messages, ...crashes.messages].sort(byPosition), suppressedMessages: suppressedMessages.sort(byPosition) };
}

/** Reports the problems of a text, or of a `SourceCode` (ours or ESLint's). */
export function lintText(input: string | SourceCodeInit, target: LintTarget): LintOutcome {
  if (typeof input !== "string") {
    const { text, ast, hasBOM, parserServices, scopeManager, visitorKeys, typeScript } = input;
    const inspector = new ScriptInspector(target);
    const document = inspector.adopt(new SourceCode({ text, ast, hasBOM, parserServices, scopeManager, visitorKeys, typeScript, languageOptions: target.config.languageOptions }));
    return outcomeOf(inspector, document, document.lint(PHASES));
  }
  const inspector = inspectorFor(target);
  try {
    const document = inspector.parse(input);
    return outcomeOf(inspector, document, document.lint(PHASES));
  } catch (error) {
    return unparsable(error, input);
  }
}

/** Fixes a text to its fixed point, and reports what is left. */
export function fixText(text: string, target: LintTarget, options?: FixOptions): FixOutcome {
  const inspector = inspectorFor(target);
  try {
    const { document, problems, withheld, applied, passes } = settle(inspector, text, options);
    const left = [...withheld].map(([{ ruleId, location: { start } }, withholding]) => ({ ruleId, line: start.line, column: start.column + 1, ...withholding }));
    return { ...outcomeOf(inspector, document, problems, withheld), output: fullText(document), applied, withheld: left.sort(byPosition), passes };
  } catch (error) {
    return { ...unparsable(error, text), output: text, applied: [], withheld: [], passes: 0 };
  }
}
