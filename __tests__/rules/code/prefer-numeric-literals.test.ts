import { testRule } from "../../support/test-rule.js";

testRule("prefer-numeric-literals", {
  valid: ["parseInt('12', 10) + parseInt(bits, 2);"],
  invalid: [
    { code: "mode = Number.parseInt('644', 8);", output: "mode = 0o644;" },
    { code: "parseInt(`ff`, 16)in table;", output: "0xff in table;" },
    { code: "parseInt('12', 2);" },
    { code: "parseInt('1_1', 2);" },
    { code: "parseInt('11', 2);", languageOptions: { ecmaVersion: 5, sourceType: "script" } },
  ],
});
