import { testRule } from "../../support/test-rule.js";

testRule("space-unary-ops", {
  valid: ["a = !!b, c++, typeof d;", { code: "typeof a;", options: [{ words: false }] }],
  invalid: [
    { code: "a = typeof(b), c ++, - d;", errors: 3, output: "a = typeof (b), c++, -d;" },
    { code: "a = - -b;" },
    { code: "a = !!b;", options: [{ overrides: { "!": true } }], output: "a = !! b;" },
    { code: "await (a);", options: [{ words: false }], output: "await(a);" },
  ],
});
