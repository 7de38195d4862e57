import { testRule } from "../../support/test-rule.js";

testRule("semi-style", {
  valid: [
    "go();\nstop();",
    { code: "if (on) {\ngo();\n}", options: ["first"] },
    { code: "for (x = 0;\nx < 2;\nx++);", options: ["first"] },
  ],
  invalid: [
    { code: "go()\n;[1].map(go)", output: "go();\n[1].map(go)" },
    { code: "go();\nstop()", options: ["first"], output: "go()\n;stop()" },
    { code: "go() // now\n;stop()", output: null },
    { code: "export type Id = 1\n;go()", filename: "input.ts", output: "export type Id = 1;\ngo()" },
  ],
});
