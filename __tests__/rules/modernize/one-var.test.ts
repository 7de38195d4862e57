import { testRule } from "../../support/test-rule.js";

const never = (code, output) => ({ code, options: ["never"], output });

testRule("one-var", {
  valid: [
    "let a, b; { let c; }",
    { code: "for (let i = 0, n = 3; ;);", options: ["never"] },
    { code: "let a; go(); let b;", options: ["consecutive"] },
    { code: "let a, b; let c = 1; let d = 2;", options: [{ initialized: "never", uninitialized: "always" }] },
    { code: 'const fs = require("fs"); const size = 1;', options: [{ const: "always", separateRequires: true }] },
  ],
  invalid: [
    { code: "var\n  width;\nvar\n  height;", output: "var\n  width,\n  height;" },
    never("let a, b;", "let a;\nlet b;"),
    never("go(); export const a = 1, b = 2;", "go(); export const a = 1; export const b = 2;"),
    never("let a = 1 // one\n  , b = {\n      k: 1\n    }\n  ;", "let a = 1; // one\nlet b = {\n  k: 1\n};"),
    never(
      "let a = [\n      1\n    ],\n\n    // Why b.\n    b = list\n      .pop();",
      "let a = [\n  1\n];\n\n// Why b.\nlet b = list\n  .pop();",
    ),
    never("let a,\n    b = f(`x\n      y`, {\n    });", "let a;\nlet b = f(`x\n      y`, {\n});"),
    never("let\n  a = 1,\n  b = 2;", "let a = 1;\nlet b = 2;"),
    never("go()\nlet a, b\ngo()", "go()\nlet a\nlet b\ngo()"),
    never("if (on) var a = f(), b = g();", "if (on) { var a = f(); var b = g(); }"),
    { ...never("declare let a: A, b: B;", "declare let a: A;\ndeclare let b: B;"), filename: "input.ts" },
    {
      code: "let a = 1;\n// Why b.\nlet b = {\n  k: 1\n};\nlet c;",
      errors: 2,
      output: "let a = 1,\n    // Why b.\n    b = {\n      k: 1\n    },\n    c;",
    },
    { code: "export const a = 1; export const b = 2;", output: "export const a = 1, b = 2;" },
    { code: "const a = 1; export const b = 2;" },
    { code: "var a; go(); var b;" },
    { code: 'const fs = require("fs"), size = 1;', options: [{ const: "always", separateRequires: true }] },
  ],
});
