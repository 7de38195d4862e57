import { testRule } from "../../support/test-rule.js";

testRule("capitalized-comments", {
  valid: [
    "// Retry once\n// 3 times at most\n// https://example.com",
    "/* global jQuery */",
    {
      code: "// todo: later\nwait(/* seconds */ 3);",
      options: ["always", { line: { ignorePattern: "todo" }, block: { ignoreInlineComments: true } }],
    },
    { code: "// One thought\n// on two lines", options: ["always", { ignoreConsecutiveComments: true }] },
  ],
  invalid: [
    { code: "/**\n * élan matters\n */", output: "/**\n * Élan matters\n */" },
    { code: "import(/* webpackChunkName: 'cart' */ './cart.js');" },
    { code: "// prettier-ignore" },
    { code: "// connect(port);", unsafeOutput: "// Connect(port);" },
    { code: "// forEach is slower", unsafeOutput: "// ForEach is slower" },
    { code: "page = /* html */ `<p>`;", unsafeOutput: "page = /* Html */ `<p>`;" },
    { code: "// Retry once", options: ["never"], output: "// retry once" },
    { code: "// HTML only", options: ["never"], unsafeOutput: "// hTML only" },
  ],
});
