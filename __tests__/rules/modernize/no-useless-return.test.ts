import { testRule } from "../../support/test-rule.js";

testRule("no-useless-return", {
  valid: [
    "function f() { if (a) return; b(); }",
    "function f() { for (;;) { return; } }",
    "function f() { try { return 1; } finally { return; } }",
    "function f() { switch (a) { case 1: return; default: b(); } }",
    "function f() { switch (a) { case 1: return; break; default: b(); } }",
    "function f() { out: { if (a) { return; } break out; } b(); }",
  ],
  invalid: [
    { code: "function f() {\n  a();\n\n  return;\n}", output: "function f() {\n  a();\n}" },
    { code: "function f() {\n  a();\n  return; // done\n}", output: "function f() {\n  a();\n  // done\n}" },
    { code: "function f() { a(); return; function g() {} }", output: "function f() { a(); function g() {} }" },
    {
      code: "function f() {\n  if (a) {\n    b();\n  } else {\n    return;\n  }\n}",
      output: "function f() {\n  if (a) {\n    b();\n  }\n}",
    },
    {
      code: "function f() { switch (a) { case 1: if (b) { c(); return; } break; default: d(); } }",
      output: "function f() { switch (a) { case 1: if (b) { c(); } break; default: d(); } }",
    },
    {
      code: "function f() { later(() => g); { a(); return; function g() {} } }",
      unsafeOutput: "function f() { later(() => g); { a(); function g() {} } }",
      languageOptions: { sourceType: "script" },
    },
    {
      code: "function f() { later(() => g); if (a) { b(); return; } { function g() {} } }",
      unsafeOutput: "function f() { later(() => g); if (a) { b(); } { function g() {} } }",
      languageOptions: { sourceType: "script" },
    },
    {
      code: "function f() { 'use strict'; { a(); return; function g() {} } }",
      output: "function f() { 'use strict'; { a(); function g() {} } }",
    },
    { code: "function f() { if (a) return; }" },
    { code: "function f(): string | undefined { a(); return; }", filename: "input.ts" },
  ],
});
