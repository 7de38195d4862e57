import { testRule } from "../../support/test-rule.js";

testRule("wrap-iife", {
  valid: ["(function () {}());", { code: "(function () {})();", options: ["any"] }],
  invalid: [
    { code: "new (function () {}()).Kind;", options: ["inside"], output: "new ((function () {})()).Kind;" },
    { code: "cache = function () {}();", output: "cache = (function () {}());" },
    { code: "(function () {})(job);", output: "(function () {}(job));" },
    { code: "(function () {})?.().id;" },
    {
      code: "(function () {}.call(job));",
      options: ["inside", { functionPrototypeMethods: true }],
      output: "(function () {}).call(job);",
    },
    {
      code: "new (function () {}())();",
      options: ["inside", { functionPrototypeMethods: true }],
      output: "new ((function () {})())();",
    },
    {
      code: "(function () {}?.()).id;",
      options: ["inside", { functionPrototypeMethods: true }],
      output: "((function () {})?.()).id;",
    },
  ],
});
