import { testRule } from "../../support/test-rule.js";

testRule("multiline-comment-style", {
  valid: [
    "/*\n * One\n * two\n */",
    "/*!\n * Licence\n */",
    { code: '/// <reference types="a" />\n/// <reference types="b" />', filename: "input.ts" },
    "// Known fault.\n// @ts-ignore\ngo();",
    "// Matches\n// src/*/a",
    { code: "/**\n * One\n */", options: ["separate-lines"] },
  ],
  invalid: [
    { code: "  // One\n  //   two", output: "  /*\n   * One\n   *   two\n   */" },
    { code: "/* One\n   two */", errors: 3, output: "/*\n * One\n * two \n */" },
    { code: "/*\n * One\n * two\n */", options: ["bare-block"], output: "/* One\n   two */" },
    { code: "/**\n * One\n * two\n */", options: ["separate-lines", { checkJSDoc: true }], output: "// One\n// two" },
    { code: "/*! Licence\n    text */", options: ["separate-lines"], output: null },
    { code: "/* Try\n   @ts-ignore */", options: ["separate-lines"], output: null },
  ],
});
