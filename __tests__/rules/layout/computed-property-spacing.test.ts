import { testRule } from "../../support/test-rule.js";

testRule("computed-property-spacing", {
  valid: ["a[\n  b\n];", { code: "class A { [ b ]() {} }", options: ["never", { enforceForClassMembers: false }] }],
  invalid: [
    { code: "a?.[ (b) ];", errors: 2, output: "a?.[(b)];" },
    { code: "o = { [a]: 1 };", options: ["always"], errors: 2, output: "o = { [ a ]: 1 };" },
    { code: "class A { [ /* why */ b] = 1; }", output: "class A { [/* why */ b] = 1; }" },
  ],
});
