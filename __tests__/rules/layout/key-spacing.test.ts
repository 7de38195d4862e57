import { testRule } from "../../support/test-rule.js";

testRule("key-spacing", {
  valid: [
    "o = { a: 1, b, c() {}, d:\n  2 };",
    { code: "o = { a:   1 };", options: [{ mode: "minimum" }] },
    "o = { a/* x : y */: 1 };",
    { code: "o = {\n  a: 1,\n\n  long: 2,\n};", options: [{ align: "value" }] },
  ],
  invalid: [
    { code: "o = { [a] :(1) };", errors: 2, output: "o = { [a]: (1) };" },
    { code: "const { a:b } = o;", output: "const { a: b } = o;" },
    { code: "o = { a // why\n: 1 };" },
    {
      code: "o = {\n  a: 1,\n  // why\n  long: 2,\n};",
      options: [{ align: "value" }],
      output: "o = {\n  a:    1,\n  // why\n  long: 2,\n};",
    },
    {
      code: "o = {\n  'e\u0301': 1,\n  long: 2,\n};",
      options: [{ multiLine: { align: "colon" } }],
      output: "o = {\n  'e\u0301' : 1,\n  long: 2,\n};",
    },
    { code: "o = { a: 1 };", options: [{ singleLine: { afterColon: false } }], output: "o = { a:1 };" },
  ],
});
