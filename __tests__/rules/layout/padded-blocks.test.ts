import { testRule } from "../../support/test-rule.js";

testRule("padded-blocks", {
  valid: [
    "if (on) {\n\ngo();\n\n}",
    "if (on) {}",
    { code: "if (on) { go(); }", options: ["always", { allowSingleLineBlocks: true }] },
    { code: "class Shop {\n\nx;\n}", options: [{ blocks: "never" }] },
  ],
  invalid: [
    { code: "{  \n\n  go(); \n\n  }", options: ["never"], errors: 2, output: "{\n  go();\n  }" },
    { code: "{\n\n  go(); \n  }", output: "{\n\n  go(); \n\n  }" },
    { code: "{ go(); }", errors: 2, output: "{\n\n go(); \n\n}" },
    {
      code: "if (on) { // really\n\n  go();\n\n}",
      options: ["never"],
      errors: 2,
      output: "if (on) { // really\n  go();\n}",
    },
    { code: "switch (key) {\ncase 1:\n}", errors: 2, output: "switch (key) {\n\ncase 1:\n\n}" },
    {
      code: "namespace Shop {\n\n  go();\n}",
      options: ["never"],
      filename: "input.ts",
      output: "namespace Shop {\n  go();\n}",
    },
  ],
});
