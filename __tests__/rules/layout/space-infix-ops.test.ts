import { testRule } from "../../support/test-rule.js";

testRule("space-infix-ops", {
  valid: [
    "a = -b\n  + c;",
    { code: "a = b|0;", options: [{ int32Hint: true }] },
    { code: "let a: Map<B, C>|D = e!;", filename: "input.ts" },
  ],
  invalid: [
    { code: "a=(b)+(c)?d:e;", errors: 4, output: "a = (b) + (c) ? d : e;" },
    { code: "a = b/* x */-/* y */c;", output: "a = b/* x */ - /* y */c;" },
    {
      code: "type A<T>=(T); enum B { C=1 } class D { e?: A<1>=2 }",
      filename: "input.ts",
      errors: 3,
      output: "type A<T> = (T); enum B { C = 1 } class D { e?: A<1> = 2 }",
    },
  ],
});
