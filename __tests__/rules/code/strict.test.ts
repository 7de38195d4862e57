import { testRule } from "../../support/test-rule.js";

testRule("strict", {
  valid: [
    { code: "(function () { 'use strict'; function inner() {} })();", languageOptions: { sourceType: "script" } },
    { code: "'use client'; 'use strict'; run();", languageOptions: { sourceType: "commonjs" } },
  ],
  invalid: [
    { code: "function run() {}", languageOptions: { sourceType: "script" } },
    {
      code: "function run() { 'use strict'; return function () { 'use strict'; }; }",
      languageOptions: { sourceType: "script" },
      output: "function run() { 'use strict'; return function () {  }; }",
    },
    { code: "run();", languageOptions: { sourceType: "commonjs" } },
    {
      code: "'use strict';\n'use strict';\nrun();",
      languageOptions: { sourceType: "commonjs" },
      output: "'use strict';\nrun();",
    },
    { code: "'use strict'; run();", options: ["never"], languageOptions: { sourceType: "script" } },
    { code: "'use strict';\nexport const limit = 1;", output: "export const limit = 1;" },
    { code: "'use strict';\nmodule.exports = 1;", unsafeOutput: "module.exports = 1;" },
    { code: "'use strict';\nrun();", filename: "input.mjs", output: "run();" },
  ],
});
