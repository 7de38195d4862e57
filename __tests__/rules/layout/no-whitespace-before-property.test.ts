import { testRule } from "../../support/test-rule.js";

testRule("no-whitespace-before-property", {
  valid: ["a\n  .b[ c ];", "( a ).b;"],
  invalid: [
    { code: "a . b ?. [c];", errors: 2, output: "a.b?.[c];" },
    { code: "5 .toFixed();" },
    { code: "5e-1 .toFixed();", output: "5e-1.toFixed();" },
    { code: "a /* why */ .b;", output: "a/* why */.b;" },
    { code: "a! .b;", filename: "input.ts", output: "a!.b;" },
  ],
});
