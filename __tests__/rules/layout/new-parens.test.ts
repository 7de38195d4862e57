import { testRule } from "../../support/test-rule.js";

testRule("new-parens", {
  valid: ["now = new Date();", { code: "now = new Date(0);", options: ["never"] }],
  invalid: [
    { code: "task = new (load());", output: "task = new (load())();" },
    { code: "seen = new Set<string>;", filename: "input.ts", output: "seen = new Set<string>();" },
    { code: "time = new Date().getTime();", options: ["never"], output: "time = (new Date).getTime();" },
    { code: "start()\nnew App()", options: ["never"], output: "start()\nnew App" },
    { code: "start()\nnew App().run()", options: ["never"], output: "start()\n;(new App).run()" },
  ],
});
