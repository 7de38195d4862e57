import { testRule } from "../../support/test-rule.js";

testRule("rest-spread-spacing", {
  valid: ["f(...( a ));"],
  invalid: [
    { code: "const { ... a } = [...\n(b)];", errors: 2, output: "const { ...a } = [...(b)];" },
    { code: "function f(...a) {}", options: ["always"], output: "function f(... a) {}" },
    { code: "f(... // why\na);" },
  ],
});
