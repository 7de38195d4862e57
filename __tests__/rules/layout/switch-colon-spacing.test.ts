import { testRule } from "../../support/test-rule.js";

testRule("switch-colon-spacing", {
  valid: ["switch (a) { case b ? c : d:\n  default:}"],
  invalid: [
    { code: "switch (a) { case b /* or c */ : d; }" },
    { code: "switch (a) { case (b) :c; }", errors: 2, output: "switch (a) { case (b): c; }" },
    {
      code: "switch (a) { default: b; }",
      options: [{ before: true, after: false }],
      errors: 2,
      output: "switch (a) { default :b; }",
    },
  ],
});
