import { testRule } from "../../support/test-rule.js";

testRule("spaced-comment", {
  valid: [
    "#!/bin/node\n/** a */ //\n/**/",
    { code: "//-----\n/// a", options: ["always", { exceptions: ["-"], markers: ["/"] }] },
  ],
  invalid: [
    { code: "//a\n/**b*/", errors: 2, output: "// a\n/** b*/" },
    { code: "/*a*/", options: ["always", { block: { balanced: true } }], errors: 2, output: "/* a */" },
    { code: "/*  a  */", options: ["never", { block: { balanced: true } }], errors: 2, output: "/*a*/" },
    { code: "//# sourceMappingURL=a.map" },
    { code: "// # sourceURL=a.js", options: ["never"] },
    { code: "///<reference path='a.ts' />", filename: "input.ts" },
    { code: "/** /a */", options: ["never"] },
    { code: "/*! licence */", unsafeOutput: "/* ! licence */" },
  ],
});
