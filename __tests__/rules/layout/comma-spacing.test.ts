import { testRule } from "../../support/test-rule.js";

testRule("comma-spacing", {
  valid: [
    "const holes = [ , , a,];",
    "draw(a\n  , b);",
    { code: "const p = <p>a ,b</p>;", filename: "input.jsx" },
    { code: "const f = <T,>(a: T) => a;", filename: "input.tsx" },
    { code: "draw(a, // why\nb);", options: [{ after: false }] },
  ],
  invalid: [
    { code: "draw(a ,b);", errors: 2, output: "draw(a, b);" },
    { code: "draw(a /* x */ ,/* y */b);", errors: 2, output: "draw(a /* x */, /* y */b);" },
    { code: "draw(a, b);", options: [{ before: true, after: false }], errors: 2, output: "draw(a ,b);" },
    { code: "let m: Map<A,B>;", filename: "input.ts", output: "let m: Map<A, B>;" },
  ],
});
