import { testRule } from "../../support/test-rule.js";

testRule("eol-last", {
  valid: ["", "go();\n", { code: "go();", options: ["never"] }],
  invalid: [
    { code: "go(); // why", errors: [{ column: 13 }], output: "go(); // why\n" },
    { code: "a();\nb();", output: "a();\nb();\n" },
    { code: "go();\n\n", options: ["never"], output: "go();" },
    { code: "a();\r\nb();", options: ["unix"], output: "a();\r\nb();\n", crlf: false },
    { code: "a();\nb();", options: ["windows"], output: "a();\nb();\r\n", crlf: false },
    { code: "a();\r\nb();\r\nc();\nd();", output: "a();\r\nb();\r\nc();\nd();\r\n", crlf: false },
    { code: "go();\n\r\n\n", options: ["never"], output: "go();", crlf: false },
  ],
});
