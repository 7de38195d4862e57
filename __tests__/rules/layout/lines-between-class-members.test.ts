import { testRule } from "../../support/test-rule.js";

testRule("lines-between-class-members", {
  valid: [
    { code: "class Shop {\nx;\ny;\n}", options: ["always", { exceptAfterSingleLine: true }] },
    { code: "class Shop {\nopen(): void;\nopen(key?) {}\n}", filename: "input.ts" },
    "class Shop {\nx() {};\n\ny() {}\n}",
  ],
  invalid: [
    { code: "class Shop {\nx; // across\ny;\n}", output: "class Shop {\nx; // across\n\ny;\n}" },
    { code: "class Shop {\n  x;\n\n  y;\n}", options: ["never"], output: "class Shop {\n  x;\n  y;\n}" },
    { code: "class Shop {\nx = 1\n;[y]\n}", output: "class Shop {\nx = 1\n\n;[y]\n}" },
    {
      code: "class Shop {\nx;\ny;\n@log\nopen() {}\n}",
      options: [{ enforce: [{ blankLine: "always", prev: "*", next: "method" }] }],
      filename: "input.ts",
      output: "class Shop {\nx;\ny;\n\n@log\nopen() {}\n}",
    },
  ],
});
