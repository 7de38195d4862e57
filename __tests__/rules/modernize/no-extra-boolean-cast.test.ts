import { testRule } from "../../support/test-rule.js";

testRule("no-extra-boolean-cast", {
  valid: [
    "a = !!b;",
    "if (!!a || b) c();",
    "Boolean => { if (Boolean(a)) b(); };",
    { code: "if (!!a ?? b) c();", options: [{ enforceForInnerExpressions: true }] },
  ],
  invalid: [
    { code: "while (!!(a = b)) c();", output: "while (a = b) c();" },
    { code: "a = !Boolean(b || c);", output: "a = !(b || c);" },
    { code: "a = !Boolean();", output: "a = true;" },
    { code: "a = b\n!![c].length ? d() : e()", output: "a = b\n;[c].length ? d() : e()" },
    { code: "f = k => Boolean({ a }[k]) ? 1 : 2;", output: "f = k => ({ a }[k]) ? 1 : 2;" },
    {
      code: "if (Boolean(a ?? b) && c) d();",
      options: [{ enforceForLogicalOperands: true }],
      output: "if ((a ?? b) && c) d();",
    },
    { code: "if (a ? !!b : c) d();", options: [{ enforceForInnerExpressions: true }], output: "if (a ? b : c) d();" },
    { code: "if (Boolean(a, b())) c();" },
  ],
});
