import { testRule } from "../../support/test-rule.js";

testRule("function-paren-newline", {
  valid: [
    "go(1, 2);",
    { code: "use(x => x);", options: ["never"] },
    { code: "new (make());", options: ["never"] },
    { code: "go(\n1\n);", options: ["multiline-arguments"] },
  ],
  invalid: [
    { code: "go(1,\n2);", errors: 2, output: "go(\n1,\n2\n);" },
    { code: "go(\n1, 2,\n3\n);", options: ["multiline-arguments"], output: "go(\n1, \n2,\n3\n);" },
    { code: "go(1 // one\n);", output: null },
    {
      code: "function go<T extends () => void>(run: T): () => void {}",
      options: [{ minItems: 1 }],
      filename: "input.ts",
      errors: 2,
      output: "function go<T extends () => void>(\nrun: T\n): () => void {}",
    },
    {
      code: "class Shop { open(@Use() key\n) {} }",
      filename: "input.ts",
      output: "class Shop { open(@Use() key) {} }",
    },
  ],
});
