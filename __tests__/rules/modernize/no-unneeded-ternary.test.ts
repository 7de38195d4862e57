import { testRule } from "../../support/test-rule.js";

testRule("no-unneeded-ternary", {
  valid: ["a = b ? true : c;", "a = b ? b : c;"],
  invalid: [
    { code: "a = b > 1 && !c ? true : false;", output: "a = b > 1 && !c;" },
    { code: "a = b && c ? true : false;", output: "a = !!(b && c);" },
    { code: "a = b === c ? false : true;", output: "a = b !== c;" },
    { code: "a = b < c ? false : true;", output: "a = !(b < c);" },
    { code: "b => b ? true : true;", output: "b => true;" },
    { code: "a = b() ? true : true;" },
    { code: "a = b ? b : c ?? d;", options: [{ defaultAssignment: false }], unsafeOutput: "a = b || (c ?? d);" },
  ],
});
