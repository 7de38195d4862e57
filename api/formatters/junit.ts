import type { LintMessage } from "../../engine/lint/lint-message.js";
import type { LintResult } from "../lint-result.js";
import { describeProblem } from "./compact.js";
import { XML_HEADER, element, escapeXml } from "./xml.js";

function testCase(problem: LintMessage, classname: string): string {
  const verdict = element(
    problem.fatal ? "error" : "failure",
    { message: problem.message },
    escapeXml(describeProblem(problem)),
  );
  return element("testcase", { time: 0, name: `org.eslint.${problem.ruleId ?? "unknown"}`, classname }, [verdict]);
}

/** A file is a suite and each problem a failed case. A clean file has one case that passes. */
export default function junit(results: LintResult[]): string {
  const suites = results.map(({ filePath, messages }) => {
    const classname = filePath.replace(/\.[^./\\]+$/u, "");
    const cases =
      messages.length > 0
        ? messages.map(problem => testCase(problem, classname))
        : [element("testcase", { time: 0, name: filePath, classname })];
    const errors = messages.filter(({ fatal }) => fatal).length;
    return element(
      "testsuite",
      {
        package: "org.eslint",
        time: 0,
        tests: cases.length,
        failures: messages.length - errors,
        errors,
        name: filePath,
      },
      cases,
    );
  });
  return `${XML_HEADER}\n${element("testsuites", {}, suites)}\n`;
}
