import { testRule } from "../../support/test-rule.js";

testRule("curly", {
  valid: [
    "if (a) { b(); } else if (c) { d(); }",
    { code: "if (a) b();", options: ["multi-line"] },
    { code: "if (a) { let b; }", options: ["multi"] },
    { code: "if (a) { b: function c() {} }", options: ["multi"], languageOptions: { sourceType: "script" } },
    { code: "if (a) { for (;;) if (b) c(); } else d();", options: ["multi"] },
    { code: "if (a) {\n  // why\n  b();\n}", options: ["multi-or-nest"] },
  ],
  invalid: [
    {
      code: "for (;;)\n  if\n  (a)\n  ;[b] = c",
      options: ["multi-or-nest"],
      output: "for (;;) {\n  if\n  (a)\n  ;\n}[b] = c",
    },
    { code: "if (a) b(); // why", output: "if (a) { b(); } // why" },
    {
      code: "if (a) // when\n  b(); // why\nelse\n  c();",
      errors: 2,
      output: "if (a) { // when\n  b(); // why\n} else {\n  c();\n}",
    },
    {
      code: "for (;;)\n\tif (a)\n\t\twhile (b) c();",
      errors: 3,
      output: "for (;;) {\n\tif (a) {\n\t\twhile (b) { c(); }\n\t}\n}",
    },
    { code: "if (a) {\n    b();\n} else c();", output: "if (a) {\n    b();\n} else {\n    c();\n}" },
    { code: "if (a) log(`x\ny`, {\n  b,\n});", output: "if (a) {\n  log(`x\ny`, {\n    b,\n  });\n}" },
    { code: "do\n  a();\nwhile (b);", output: "do {\n  a();\n} while (b);" },
    { code: "if (a) b()\n;[c].map(d)", output: "if (a) { b() }\n;[c].map(d)" },
    {
      code: "if (a) {\n  b();\n} else {\n  c();\n}",
      options: ["multi"],
      errors: 2,
      output: "if (a)\n  b();\nelse\n  c();",
    },
    { code: "if (a) { b() }\n[c].map(d)", options: ["multi"], output: "if (a) b();\n[c].map(d)" },
    { code: "while (a) {\n  b(); // why\n} c();", options: ["multi"], output: "while (a)\n  b(); // why\nc();" },
    {
      code: "if (a) { while (b) { if (c) d(); } } else e();",
      options: ["multi"],
      errors: 2,
      output: "if (a) while (b) { if (c) d(); } else e();",
    },
    {
      code: "if (a) b(); else { c(); d(); }",
      options: ["multi", "consistent"],
      output: "if (a) { b(); } else { c(); d(); }",
    },
  ],
});
