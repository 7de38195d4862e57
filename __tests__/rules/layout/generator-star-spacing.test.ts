import { testRule } from "../../support/test-rule.js";

testRule("generator-star-spacing", {
  valid: ["o = {*a() {}};", { code: "class A { @on()*b() {} }", filename: "input.ts" }],
  invalid: [
    { code: "class A { [function* () {}]() {} }", errors: 2, output: "class A { [function *() {}]() {} }" },
    { code: "function* a() {}", errors: 2, output: "function *a() {}" },
    {
      code: "class A { static*[b * c]() {} }",
      options: [{ method: "both" }],
      errors: 2,
      output: "class A { static * [b * c]() {} }",
    },
    {
      code: "f = async function * () {};",
      options: [{ anonymous: "neither" }],
      errors: 2,
      output: "f = async function*() {};",
    },
  ],
});
