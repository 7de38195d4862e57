import { LINE_BREAK } from "../../engine/source/line-table.js";
import type { LintResult } from "../lint-result.js";
import { XML_HEADER, element } from "./xml.js";

/** Each issue quotes its line, and one minified line may have thousands of issues. */
const LONGEST_EVIDENCE = 200;

export default function jslintXml(results: LintResult[]): string {
  const files = results.map(({ filePath, messages, output, source }) => {
    const lines = (output ?? source)?.replace(/^\uFEFF/u, "").split(LINE_BREAK) ?? [];
    return element(
      "file",
      { name: filePath },
      messages.map(({ line, column, message, ruleId }) =>
        element("issue", {
          line,
          char: column,
          evidence: lines[line - 1]?.slice(0, LONGEST_EVIDENCE) ?? "",
          reason: ruleId ? `${message} (${ruleId})` : message,
        }),
      ),
    );
  });
  return `${XML_HEADER}\n${element("jslint", {}, files)}\n`;
}
