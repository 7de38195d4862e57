import { testRule } from "../../support/test-rule.js";

testRule("linebreak-style", {
  valid: [
    { code: "a;\nb;\n", options: ["unix"], crlf: false },
    { code: "a;\r\nb;", options: ["windows"], crlf: false },
  ],
  invalid: [
    { code: "a;\r\nb = `\r\n`;\r\n", errors: 3, output: "a;\nb = `\n`;\n", crlf: false },
    { code: "a;\r\nb;\r\nc;\r\nd;\re;\n", errors: 4, output: "a;\nb;\nc;\nd;\ne;\n", crlf: false },
    {
      code: "a; // b\nc;\r\n/*\n*/",
      options: ["windows"],
      errors: 2,
      output: "a; // b\r\nc;\r\n/*\r\n*/",
      crlf: false,
    },
    { code: "a = '\u2028';\u2028", errors: 2, output: "a = '\u2028';\n", crlf: false },
  ],
});
