import { testRule } from "../../support/test-rule.js";

testRule("nonblock-statement-body-position", {
  valid: [
    "if (on) go();\nelse\nif (off) stop();",
    { code: "while (on)\ngo();", options: ["beside", { overrides: { while: "any" } }] },
  ],
  invalid: [
    { code: "do\ngo(); while (on);", output: "do go(); while (on);" },
    { code: "for (;;) go();", options: ["below"], output: "for (;;) \ngo();" },
    { code: "if (on) // really\ngo();", output: null },
  ],
});
