import { testRule } from "../../support/test-rule.js";

testRule("array-bracket-spacing", {
  valid: [
    "a = [\n  1,\n];",
    { code: "a = [];", options: ["always"] },
    { code: "a = [{}, 1 ];", options: ["always", { objectsInArrays: false }] },
  ],
  invalid: [
    { code: "a = [ 1, , ], b = [ ];", errors: 3, output: "a = [1, ,], b = [];" },
    { code: "a = [1];", options: ["never", { singleValue: true }], errors: 2, output: "a = [ 1 ];" },
    { code: "a = [[]];", options: ["never", { arraysInArrays: true }], errors: 2, output: "a = [ [] ];" },
    {
      code: "function f([a]: B[]) {}",
      options: ["always"],
      filename: "input.ts",
      errors: 2,
      output: "function f([ a ]: B[]) {}",
    },
  ],
});
