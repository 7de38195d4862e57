import { testRule } from "../../support/test-rule.js";

testRule("no-multiple-empty-lines", {
  valid: ["go();\n\n\nstop();\n", "say(`\n\n\n\n`);", { code: '<a title="\n\n\n\n" />;', filename: "input.tsx" }],
  invalid: [
    { code: "go();\n\n \n\nstop();", options: [{ max: 1 }], output: "go();\n\nstop();" },
    { code: "\ngo();\n\n", options: [{ max: 1, maxBOF: 0, maxEOF: 0 }], errors: 2, output: "go();\n" },
    { code: "go();\r\n\r\n\r\nstop();\r\n", options: [{ max: 1 }], output: "go();\r\n\r\nstop();\r\n" },
    { code: "say(`${\n\n\n\nword}`);", output: "say(`${\n\n\nword}`);" },
  ],
});
