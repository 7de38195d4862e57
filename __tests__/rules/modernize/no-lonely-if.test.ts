import { testRule } from "../../support/test-rule.js";

testRule("no-lonely-if", {
  valid: ["if (a) b(); else { if (c) d(); e(); }", "if (z) if (a) b(); else { if (c) d(); } else e();"],
  invalid: [
    {
      code: "if (a) {\n  b();\n} else {\n  if (c) {\n    d();\n  }\n}",
      output: "if (a) {\n  b();\n} else if (c) {\n  d();\n}",
    },
    {
      code: "if (a) {\n} else {\n  // why\n  if (c) {\n    d();\n  }\n}",
      output: "if (a) {\n} else if (c) {\n  // why\n  d();\n}",
    },
    { code: "if (a) {\n} else {\n  if (c) d()\n}\n[e].map(f)", output: "if (a) {\n} else if (c) d();\n[e].map(f)" },
    { code: "if (a) {} else { if (c) d() } e()", output: "if (a) {} else if (c) d(); e()" },
    { code: "if (a) {\n} else {\n  if (c) d();\n  // otherwise nothing\n}" },
  ],
});
