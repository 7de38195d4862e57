import { testRule } from "../../support/test-rule.js";

testRule("arrow-parens", {
  valid: [
    "rows.map((row) => row.id);",
    { code: "rows.map((row /* any */) => row.id);", options: ["as-needed"] },
    { code: "run((row?) => 1, (row): Id => 1, <Row>(row) => 1);", options: ["as-needed"], filename: "input.ts" },
  ],
  invalid: [
    { code: "start()\nitem => item", output: "start()\n;(item) => item" },
    { code: "rows.map(row => row.id);", output: "rows.map((row) => row.id);" },
    { code: "rows.map(async(row,) => row.id);", options: ["as-needed"], output: "rows.map(async row => row.id);" },
    {
      code: "run((a) => 1, b => {});",
      options: ["as-needed", { requireForBlockBody: true }],
      errors: 2,
      output: "run(a => 1, (b) => {});",
    },
  ],
});
