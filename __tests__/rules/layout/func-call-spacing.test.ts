import { testRule } from "../../support/test-rule.js";

testRule("func-call-spacing", {
  valid: [
    "(a)(); new B; (new C)(d);",
    { code: "a\n();", options: ["always", { allowNewlines: true }] },
    { code: "a<(b: C) => D>();", filename: "input.ts" },
  ],
  invalid: [
    { code: "a (); new B (); import ('c');", errors: 3, output: "a(); new B(); import('c');" },
    { code: "a\n(b);" },
    { code: "a ?. ();", output: "a?.();" },
    { code: "a?.();", options: ["always"], output: "a?. ();" },
    { code: "a<B>();", options: ["always"], filename: "input.ts", output: "a<B> ();" },
  ],
});
