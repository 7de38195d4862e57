import { testRule } from "../../support/test-rule.js";

testRule("dot-notation", {
  valid: [
    "a['b-c']; a[b]; a[1e999];",
    { code: "a['class'];", options: [{ allowKeywords: false }] },
    { code: "a['b_c'];", options: [{ allowPattern: "_" }] },
  ],
  invalid: [
    { code: "a['b']?.[`c`];", errors: 2, output: "a.b?.c;" },
    { code: "a['catch'] = function () {};", output: "a.catch = function () {};" },
    { code: "5['toFixed'](1);", output: "5 .toFixed(1);" },
    { code: "a['b']in c;", output: "a.b in c;" },
    { code: "a['secret'];", filename: "input.ts", unsafeOutput: "a.secret;" },
    { code: "a[/* why */ 'b'];" },
    { code: "a.class?.new;", options: [{ allowKeywords: false }], errors: 2, output: 'a["class"]?.["new"];' },
  ],
});
