import type { LintMessage } from "../../engine/lint/lint-message.js";
import { printable } from "../../engine/printable.js";
import type { LintResult } from "../lint-result.js";
import { levelOf } from "./formatter.js";

// A JSON string is also a YAML string.
const quoted = (value: string | null): string => printable(JSON.stringify(value ?? ""));

function diagnostic(problem: LintMessage): string[] {
  const { message, line, column, ruleId } = problem;
  return [
    `message: ${quoted(message)}`,
    `severity: ${levelOf(problem)}`,
    "data:",
    `  line: ${line}`,
    `  column: ${column}`,
    `  ruleId: ${quoted(ruleId)}`,
  ];
}

/** A file is a test, which fails if it has an error. Its first problem is the diagnostic, and the others go under `messages`. */
export default function tap(results: LintResult[]): string {
  const tests = results.flatMap(({ filePath, errorCount, messages: [first, ...others] }, index) => {
    // An unescaped `# SKIP` in a name would turn the test into a skipped one.
    const heading = `${errorCount > 0 ? "not ok" : "ok"} ${index + 1} - ${printable(filePath).replace(/[\\#]/gu, "\\$&")}`;
    if (!first) return heading;
    const listed = others.flatMap(problem =>
      diagnostic(problem).map((line, i) => `${i === 0 ? "  - " : "    "}${line}`),
    );
    return [
      heading,
      ...["---", ...diagnostic(first), ...(others.length > 0 ? ["messages:"] : []), ...listed, "..."].map(
        line => `  ${line}`,
      ),
    ];
  });
  return `${["TAP version 13", `1..${results.length}`, ...tests].join("\n")}\n`;
}
