import { testRule } from "../../support/test-rule.js";

testRule("array-element-newline", {
  valid: [
    "use([1,\n2]);",
    { code: "use([1, 2]);", options: ["consistent"] },
    { code: "const [x, y] = pair;", options: [{ ArrayExpression: "always" }] },
  ],
  invalid: [
    { code: "use([(1), (2)]);", output: "use([(1),\n(2)]);" },
    { code: "use([1, 2,\n3]);", options: ["consistent"], output: "use([1,\n2,\n3]);" },
    { code: "use([1\n,2]);", options: ["never"], output: "use([1, 2]);" },
    { code: "use([1, // one\n2]);", options: ["never"], output: null },
    { code: "use([1, {\n}]);", options: [{ multiline: true }], output: "use([1,\n{\n}]);" },
  ],
});
