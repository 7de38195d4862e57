import { testRule } from "../../support/test-rule.js";

testRule("brace-style", {
  valid: [
    "if (on) {\n  go();\n} else {\n  stop();\n}",
    { code: "if (on) { go(); }", options: ["1tbs", { allowSingleLine: true }] },
    "go();\n{\n  stop();\n}",
  ],
  invalid: [
    { code: "while (on)\n{\n  go();\n}", output: "while (on) {\n  go();\n}" },
    { code: "if (on) {go();}", errors: 2, output: "if (on) {\ngo();\n}" },
    { code: "try {\n} catch {\n}", options: ["stroustrup"], output: "try {\n}\n catch {\n}" },
    { code: "switch (key) {\n}", options: ["allman"], output: "switch (key) \n{\n}" },
    { code: "if (on) {\n}\n// otherwise\nelse {\n}", output: null },
    { code: "namespace Shop\n{\n}", filename: "input.ts", output: "namespace Shop {\n}" },
    { code: "class Shop<T>\n{\n}", filename: "input.ts", output: "class Shop<T> {\n}" },
  ],
});
