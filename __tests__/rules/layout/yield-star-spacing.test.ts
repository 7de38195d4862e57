import { testRule } from "../../support/test-rule.js";

testRule("yield-star-spacing", {
  valid: ["function* a() { yield* b; yield c; }"],
  invalid: [
    { code: "function* a() { yield *(b); }", errors: 2, output: "function* a() { yield* (b); }" },
    { code: "function* a() { yield* b; }", options: ["both"], output: "function* a() { yield * b; }" },
  ],
});
