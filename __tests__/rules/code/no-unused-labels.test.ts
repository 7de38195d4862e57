import { testRule } from "../../support/test-rule.js";

testRule("no-unused-labels", {
  valid: ["rows: for (;;) for (;;) break rows;"],
  invalid: [
    { code: "idle: let\nnext", languageOptions: { sourceType: "script" } },
    { code: "outer: inner: for (;;) run();", errors: 2, output: "for (;;) run();" },
    { code: "start()\nouter: inner: [1].map(show)", errors: 2, output: "start()\n;[1].map(show)" },
    { code: "rows: /* all */ for (;;) run();", output: "/* all */ for (;;) run();" },
    {
      code: "function run() { outer: inner: 'use strict'; }",
      errors: 2,
      output: "function run() { inner: 'use strict'; }",
    },
    { code: "$: total = price * 2;", unsafeOutput: "total = price * 2;" },
  ],
});
