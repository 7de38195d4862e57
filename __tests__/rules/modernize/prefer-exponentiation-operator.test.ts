import { testRule } from "../../support/test-rule.js";

testRule("prefer-exponentiation-operator", {
  valid: [
    "area = side ** 2;",
    "function scale(Math) { return Math.pow(2, 3); }",
    "let pow = Math.pow; pow = exact; pow(2, n);",
    "const { max: pow } = Math; pow(2, n);",
  ],
  invalid: [
    { code: "const { pow } = Math; size = pow(2, n);", output: "const { pow } = Math; size = 2 ** n;" },
    { code: "const maths = Math; size = maths.pow(2, n);", output: "const maths = Math; size = 2 ** n;" },
    { code: "area = Math.pow(side + 1, 2);", output: "area = (side + 1) ** 2;" },
    { code: "low = -Math.pow(-2, n);", output: "low = -((-2) ** n);" },
    { code: "top = Math.pow(Math.pow(2, n), 2);", errors: 2, output: "top = (2 ** n) ** 2;" },
    { code: "start()\nMath.pow(n, 2).toFixed()", output: "start()\n;(n ** 2).toFixed()" },
    { code: "size = Math.pow(2, /* bits */ width);", output: "size = 2 ** /* bits */ width;" },
    { code: 'size = globalThis.Math["p" + "ow"](2, n);', output: "size = 2 ** n;" },
    { code: "size = Math.pow(2n, n);", unsafeOutput: "size = 2n ** n;" },
    { code: "Math.pow(...pair);" },
  ],
});
