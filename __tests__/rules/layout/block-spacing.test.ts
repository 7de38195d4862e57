import { testRule } from "../../support/test-rule.js";

testRule("block-spacing", {
  valid: [
    { code: "{ // why\n  go(); }", options: ["never"] },
    "if (a) {} else {\n  b();\n}",
    { code: "{ // why\n}", options: ["never"] },
  ],
  invalid: [
    { code: "switch (a) {default:}", errors: 2, output: "switch (a) { default: }" },
    { code: "class A { static { b; } }", options: ["never"], errors: 2, output: "class A { static {b;} }" },
    { code: "{/* why */}", errors: 2, output: "{ /* why */ }" },
  ],
});
