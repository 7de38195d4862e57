import { testRule } from "../../support/test-rule.js";

testRule("padding-line-between-statements", {
  valid: [
    {
      code: "let x;\nlet y;",
      options: [
        { blankLine: "always", prev: "let", next: "*" },
        { blankLine: "any", prev: "let", next: "let" },
      ],
    },
    { code: "use({});\ngo();", options: [{ blankLine: "always", prev: "block-like", next: "*" }] },
  ],
  invalid: [
    {
      code: "let x; // across\ngo();",
      options: [{ blankLine: "always", prev: ["let", "const"], next: "expression" }],
      output: "let x; // across\n\ngo();",
    },
    {
      code: "const run = () => {};\ngo();",
      options: [{ blankLine: "always", prev: "block-like", next: "*" }],
      output: "const run = () => {};\n\ngo();",
    },
    {
      code: "go()\n;[1].map(go)",
      options: [{ blankLine: "always", prev: "*", next: "*" }],
      output: "go()\n\n;[1].map(go)",
    },
    {
      code: 'const x = require("x");\n\n  exports.x = x;',
      options: [{ blankLine: "never", prev: "cjs-import", next: "cjs-export" }],
      output: 'const x = require("x");\n  exports.x = x;',
    },
    { code: "go();\n\n// then\n\nstop();", options: [{ blankLine: "never", prev: "*", next: "*" }], output: null },
    {
      code: "switch (key) {\ncase 1:\ndefault:\n}",
      options: [{ blankLine: "always", prev: "case", next: "default" }],
      output: "switch (key) {\ncase 1:\n\ndefault:\n}",
    },
  ],
});
