import { testRule } from "../../support/test-rule.js";

testRule("multiline-ternary", {
  valid: ["on\n? 1\n: 2;", { code: "on ? 1 : 2;", options: ["always-multiline"] }],
  invalid: [
    { code: "(on) ? 1 : 2;", errors: 2, output: "(on)\n? 1\n: 2;" },
    { code: "on ?\n1 : 2;", options: ["always-multiline"], output: "on ?\n1\n: 2;" },
    { code: "on\n? 1 : 2;", options: ["never"], output: "on? 1 : 2;" },
    { code: "on // really\n? 1 : 2;", options: ["never"], output: null },
  ],
});
