import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("valid-typeof", {
  valid: [
    "typeof id === 'bigint' || typeof id === wanted;",
    { code: "typeof id === typeof key;", options: [{ requireStringLiterals: true }] },
  ],
  invalid: [
    { code: "typeof done === 'fucntion';", errors: suggesting("typeof done === 'function';") },
    { code: "typeof done !== undefined;", errors: suggesting('typeof done !== "undefined";') },
    { code: "typeof rows === 'array';", errors: suggesting() },
    { code: "typeof id === wanted;", options: [{ requireStringLiterals: true }], errors: suggesting() },
  ],
});
