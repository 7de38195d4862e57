import { testRule } from "../../support/test-rule.js";

testRule("no-multi-spaces", {
  valid: [
    "o = { a:   1 };\n    b = '  ';",
    { code: "a;  // why", options: [{ ignoreEOLComments: true }] },
    { code: "let a  = 1;", options: [{ exceptions: { VariableDeclarator: true } }] },
  ],
  invalid: [
    { code: "a  =  /* why */  1;", errors: 3, output: "a = /* why */ 1;" },
    { code: "o = { a:  b  + 1 };", output: "o = { a:  b + 1 };" },
    { code: "o = { a:  1 };", options: [{ exceptions: { Property: false } }], output: "o = { a: 1 };" },
  ],
});
