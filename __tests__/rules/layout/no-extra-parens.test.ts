import { testRule } from "../../support/test-rule.js";

testRule("no-extra-parens", {
  valid: [
    "(a + b) * (c ?? d) ** (e || f), (-a) ** b;",
    "(function () {})(); ({}).a;",
    "new (load().Task)(), new (load()`a`)(), (new Task).id, (job?.run).id, (1).toFixed();",
    "for (let found = (key in table); ;);",
    "((a + b)).toFixed();",
    "for ((async) of rows);",
    "[(done) = () => {}] = rows;",
    "function run() { return (\n  job\n); }",
    {
      code: "while ((row = next())) keep(() => (last = row), a + (b * c));",
      options: ["all", { conditionalAssign: false, returnAssign: false, nestedBinaryExpressions: false }],
    },
    {
      code: "sign = n => ((n < 0) ? -1 : 1);",
      options: ["all", { enforceForArrowConditionals: false, ternaryOperandBinaryExpressions: false }],
    },
    {
      code: "run((new Date()).getTime(), (function () {}).call(job));",
      options: ["all", { enforceForNewInMemberExpressions: false, enforceForFunctionPrototypeMethods: false }],
    },
    {
      code: "(open(), show(/* keep */ (row)));",
      options: ["all", { enforceForSequenceExpressions: false, allowParensAfterCommentPattern: "keep" }],
    },
    { code: "page = (<p>\n(text)</p>);", options: ["all", { ignoreJSX: "multi-line" }], filename: "input.jsx" },
    { code: "id = (row as Row).id + (rows?.first)!.id;", filename: "input.ts" },
  ],
  invalid: [
    { code: "total = ((price * count)) + (fee);", errors: 2, output: "total = price * count + fee;" },
    { code: "kind = typeof((row).id);", errors: 2, output: "kind = typeof row.id;" },
    { code: "rest = a-(-b) + a/(/x/.lastIndex);", errors: 2, output: "rest = a- -b + a/ /x/.lastIndex;" },
    { code: "(({}).id);", output: "({}).id;" },
    { code: "for (let found = (on && (key in table)); ;);", output: "for (let found = (on && key in table); ;);" },
    { code: "function ok() { return (\n  a && b\n) || c; }", output: "function ok() { return a && b || c; }" },
    { code: "function ok() { return ( // both\n  a && b\n) || c; }" },
    { code: "function run() { ('use strict'); }" },
    { code: "show(/** @type {Row} */ ((row)));", output: "show(/** @type {Row} */ (row));" },
    { code: "(`done`);", output: "`done`;" },
    { code: "run((a), (function () {}));", options: ["functions"], output: "run((a), function () {});" },
    {
      code: "page = (<p>(text)</p>);",
      options: ["all", { ignoreJSX: "multi-line" }],
      filename: "input.jsx",
      output: "page = <p>(text)</p>;",
    },
    { code: "run((low < high), size > (limit as number));", filename: "input.ts" },
    { code: "run(((row as Row)));", filename: "input.ts", output: "run((row as Row));" },
  ],
});
