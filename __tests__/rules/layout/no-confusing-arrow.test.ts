import { testRule } from "../../support/test-rule.js";

testRule("no-confusing-arrow", {
  valid: [
    "sign = n => (n < 0 ? -1 : 1);",
    { code: "least = (a, b) => a < b ? a : b;", options: [{ onlyOneSimpleParam: true }] },
  ],
  invalid: [
    { code: "sign = n => n < 0 ? -1 : 1;", output: "sign = n => (n < 0 ? -1 : 1);" },
    { code: "sign = n => (n < 0 ? -1 : 1);", options: [{ allowParens: false }] },
  ],
});
