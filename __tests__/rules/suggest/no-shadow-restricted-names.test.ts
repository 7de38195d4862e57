import { testRule } from "../../support/test-rule.js";

testRule("no-shadow-restricted-names", {
  valid: [
    "let undefined; use(undefined);",
    "const box = { NaN: 1 };",
    { code: "const globalThis = self;", options: [{ reportGlobalThis: false }] },
  ],
  invalid: [
    { code: "function check(value, undefined) {}", errors: [{ column: 23 }] },
    { code: "let undefined = 1;" },
    { code: "class Infinity {}" },
    { code: 'import { root as globalThis } from "./root.js";' },
  ],
});
