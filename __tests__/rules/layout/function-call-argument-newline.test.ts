import { testRule } from "../../support/test-rule.js";

testRule("function-call-argument-newline", {
  valid: ["go(1,\n2);", { code: "go(1, 2, 3);", options: ["consistent"] }],
  invalid: [
    { code: "go(1, /* one,\nthen two */ 2);", options: ["never"], output: null },
    { code: "go(1, (2));", output: "go(1,\n(2));" },
    { code: "new Go(1\n, 2);", options: ["never"], output: "new Go(1, 2);" },
    { code: "go(1, 2,\n3);", options: ["consistent"], output: "go(1, 2, 3);" },
    { code: "go(1, // one\n2);", options: ["never"], output: null },
  ],
});
