import { testRule } from "../../support/test-rule.js";

testRule("quote-props", {
  valid: [
    "o = { 'a': 1, b, c() {}, [d]: 2 };",
    { code: "o = { 'a-b': 1, '1.50': 2, '-1': 3 };", options: ["as-needed"] },
    { code: "o = { 'a': 1 };", options: ["as-needed", { unnecessary: false }] },
  ],
  invalid: [
    { code: "o = { a: 1, 0x10: 2 };", errors: 2, output: 'o = { "a": 1, "16": 2 };' },
    {
      code: "o = { '1.5': 1, get'a'() {} };",
      options: ["as-needed"],
      errors: 2,
      output: "o = { 1.5: 1, get a() {} };",
    },
    {
      code: "o = { if: 1, 2: 2 };",
      options: ["as-needed", { keywords: true, numbers: true }],
      errors: 2,
      output: 'o = { "if": 1, "2": 2 };',
    },
    { code: "o = { 'a': 1, b: 2 };", options: ["consistent"], output: "o = { 'a': 1, \"b\": 2 };" },
    { code: "o = { 'a': 1, b: 2 };", options: ["consistent-as-needed"], output: "o = { a: 1, b: 2 };" },
  ],
});
