import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-console", {
  valid: [
    "const console = logger(); console.log(1);",
    { code: "console['error'](fault);", options: [{ allow: ["error"] }] },
  ],
  invalid: [
    { code: "open();\n  console.log(1);\nclose();", errors: suggesting("open();\nclose();") },
    { code: "open()\nconsole.log(1);\n[a].map(show)", errors: suggesting("open()\n;\n[a].map(show)") },
    { code: "if (loud) console.log(1); else wait();", errors: suggesting("if (loud) {} else wait();") },
    {
      code: "function run() { console.log(1); 'use strict'; }",
      errors: suggesting("function run() { ; 'use strict'; }"),
    },
    { code: "if (loud) console.log(1)\nwait()", errors: suggesting("if (loud) {}\nwait()") },
    { code: "rows.forEach(console.log);", errors: suggesting() },
  ],
});
