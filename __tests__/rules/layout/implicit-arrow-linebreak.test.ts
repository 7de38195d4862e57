import { testRule } from "../../support/test-rule.js";

testRule("implicit-arrow-linebreak", {
  valid: ["use(() => (\n1));", "use(() =>\n{});"],
  invalid: [
    { code: "use(() =>\n(1));", output: "use(() => (1));" },
    { code: "use(() => // one\n1);", output: null },
    {
      code: "use((): (() => 1) => one);",
      options: ["below"],
      filename: "input.ts",
      output: "use((): (() => 1) => \none);",
    },
  ],
});
