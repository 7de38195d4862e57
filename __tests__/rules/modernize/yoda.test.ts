import { testRule } from "../../support/test-rule.js";

testRule("yoda", {
  valid: [
    "a === 1;",
    "1 === 2;",
    { code: "if (0 <= a.b && a.b < 1) c();", options: ["never", { exceptRange: true }] },
    { code: "0 < a;", options: ["never", { onlyEquality: true }] },
  ],
  invalid: [
    { code: "-1 < find(a);", output: "find(a) > -1;" },
    { code: "null /* a */ != /* b */ (c = d);", output: "(c = d) /* a */ != /* b */ null;" },
    { code: "start()\n1 === [a].length", output: "start()\n;[a].length === 1" },
    { code: "1 === {}.a;", output: "({}.a === 1);" },
    { code: "if (1 < a && a < 0) c();", options: ["never", { exceptRange: true }], output: "if (a > 1 && a < 0) c();" },
    { code: "a === b === false;", options: ["always"], output: "false === (a === b);" },
  ],
});
