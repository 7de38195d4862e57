import { testRule } from "../../support/test-rule.js";

testRule("space-before-function-paren", {
  valid: ["f = function*() {}; g = async a => a;", { code: "f = function() {};", options: [{ anonymous: "ignore" }] }],
  invalid: [
    { code: "function go/* now */() {}", output: "function go /* now */() {}" },
    { code: "o = { [a()]() {}, b: async() => {} };", errors: 2, output: "o = { [a()] () {}, b: async () => {} };" },
    {
      code: "f = function () {}; function g () {}",
      options: [{ named: "never" }],
      output: "f = function () {}; function g() {}",
    },
    { code: "function f // why\n() {}", options: ["never"] },
    {
      code: "function f<T extends () => 1>(): T;",
      filename: "input.ts",
      output: "function f<T extends () => 1> (): T;",
    },
  ],
});
