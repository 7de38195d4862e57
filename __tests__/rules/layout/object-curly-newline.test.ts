import { testRule } from "../../support/test-rule.js";

testRule("object-curly-newline", {
  valid: [
    "use({\nx\n}, { y });",
    { code: 'import shop from "shop" with { type: "json" };', options: ["always"], filename: "input.ts" },
    { code: "function go({ x }: {\nx: 1 }) {}", filename: "input.ts" },
  ],
  invalid: [
    { code: "use({\nx });", output: "use({x });" },
    { code: "use({ x,\ny });", options: [{ multiline: true }], errors: 2, output: "use({\n x,\ny \n});" },
    { code: "use({ // across\nx });", options: ["never"], output: null },
    {
      code: 'import type {A, B} from "a";',
      options: [{ ImportDeclaration: { minProperties: 2 } }],
      filename: "input.ts",
      errors: 2,
      output: 'import type {\nA, B\n} from "a";',
    },
  ],
});
