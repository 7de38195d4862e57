import { testRule } from "../../support/test-rule.js";

testRule("object-curly-spacing", {
  valid: [
    "o = { // why\n  a};",
    { code: "o = {}; import a, {} from 'a';", options: ["always"] },
    { code: "o = { a: b[0] };", options: ["always", { arraysInObjects: false }] },
  ],
  invalid: [
    { code: "o = { a: (1), };", errors: [{ column: 6 }, { column: 14 }], output: "o = {a: (1),};" },
    {
      code: "import a, {b} from 'a'; export {b};",
      options: ["always"],
      errors: 4,
      output: "import a, { b } from 'a'; export { b };",
    },
    { code: "o = { a: { b: 1 } };", options: ["always", { objectsInObjects: false }], output: "o = { a: { b: 1 }};" },
    {
      code: "function f({a}: {a: 1}) {}",
      options: ["always"],
      filename: "input.ts",
      errors: 2,
      output: "function f({ a }: {a: 1}) {}",
    },
  ],
});
