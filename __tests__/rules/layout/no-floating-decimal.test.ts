import { testRule } from "../../support/test-rule.js";

testRule("no-floating-decimal", {
  valid: ["a = 0.5 + 5 + '.5';"],
  invalid: [
    { code: "a = -.5 + 5..valueOf();", errors: 2, output: "a = -0.5 + 5.0.valueOf();" },
    { code: "typeof.5;", output: "typeof 0.5;" },
  ],
});
