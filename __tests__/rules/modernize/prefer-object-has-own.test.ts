import { testRule } from "../../support/test-rule.js";

testRule("prefer-object-has-own", {
  valid: [
    "a.hasOwnProperty(b);",
    "Object => ({}).hasOwnProperty.call(a, b);",
    "/* global Object: off */ ({}).hasOwnProperty.call(a, b);",
  ],
  invalid: [
    { code: "Object.prototype.hasOwnProperty.call(a, b);", output: "Object.hasOwn(a, b);" },
    { code: "() => { return{}.hasOwnProperty.call(a, b); };", output: "() => { return Object.hasOwn(a, b); };" },
    {
      code: "Object.hasOwnProperty.call(a, b);",
      languageOptions: { ecmaVersion: 2018 },
      unsafeOutput: "Object.hasOwn(a, b);",
    },
    { code: "Object.hasOwn ??= (a, b) => Object.prototype.hasOwnProperty.call(a, b);" },
  ],
});
