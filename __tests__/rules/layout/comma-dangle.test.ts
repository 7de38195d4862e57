import { testRule } from "../../support/test-rule.js";

testRule("comma-dangle", {
  valid: [
    "draw(x, [y], { z });",
    { code: "const id = n => n, make = new Map;", options: ["always"] },
    { code: "function f(...rest) {}", options: ["always"] },
    { code: "draw(\n  x\n);", options: ["only-multiline"] },
    { code: "const f = <T,>(a: T) => a;", filename: "input.tsx" },
    { code: "draw(x,);", options: [{ functions: "ignore" }] },
    "const holes = [1,,];",
  ],
  invalid: [
    { code: "draw(x);", options: [{ functions: "always" }], languageOptions: { ecmaVersion: 2015 } },
    { code: "const { a, } = [b,];", errors: [{ column: 10 }, { column: 18 }], output: "const { a } = [b];" },
    { code: "draw(\n  (x) // why\n);", options: ["always-multiline"], output: "draw(\n  (x), // why\n);" },
    {
      code: "import { a } from 'a'; export { a };",
      options: [{ imports: "always" }],
      output: "import { a, } from 'a'; export { a };",
    },
    {
      code: "function f({\n  a\n}: { a: 1 }) {}",
      options: ["always-multiline"],
      filename: "input.ts",
      output: "function f({\n  a,\n}: { a: 1 }) {}",
    },
    {
      code: "enum Side {\n  Left,\n  Right\n}",
      options: ["always-multiline"],
      filename: "input.ts",
      output: "enum Side {\n  Left,\n  Right,\n}",
    },
    { code: "[(a)] = b;", options: ["always"], output: "[(a),] = b;" },
  ],
});
