import { testRule } from "../../support/test-rule.js";

testRule("one-var-declaration-per-line", {
  valid: ["let x, y;", "for (let i = 0, n = 2; ;);"],
  invalid: [
    { code: "let x, y = 1;", output: "let x, \ny = 1;" },
    { code: "let x, y;", options: ["always"], output: "let x, \ny;" },
  ],
});
