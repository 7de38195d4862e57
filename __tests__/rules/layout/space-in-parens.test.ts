import { testRule } from "../../support/test-rule.js";

testRule("space-in-parens", {
  valid: [
    "f( // why\n);",
    { code: "f();", options: ["always"] },
    { code: "f({}, 1 );", options: ["always", { exceptions: ["{}"] }] },
    { code: "<p>( a )</p>;", filename: "input.jsx" },
  ],
  invalid: [
    { code: "f( /* why */ a );", errors: 2, output: "f(/* why */ a);" },
    { code: "f((a));", options: ["always", { exceptions: ["()"] }], errors: 2, output: "f(( a ));" },
    { code: "f();", options: ["never", { exceptions: ["empty"] }], errors: 2, output: "f( );" },
  ],
});
