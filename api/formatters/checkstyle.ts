import type { LintResult } from "../lint-result.js";
import { levelOf } from "./formatter.js";
import { XML_HEADER, element } from "./xml.js";

export default function checkstyle(results: LintResult[]): string {
  const files = results.map(({ filePath, messages }) =>
    element(
      "file",
      { name: filePath },
      messages.map(problem => {
        const { line, column, message, ruleId } = problem;
        return element("error", {
          line,
          column,
          severity: levelOf(problem),
          message: ruleId ? `${message} (${ruleId})` : message,
          source: ruleId ? `eslint.rules.${ruleId}` : "",
        });
      }),
    ),
  );
  return `${XML_HEADER}\n${element("checkstyle", { version: "4.3" }, files)}\n`;
}
