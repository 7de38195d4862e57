import { testRule } from "../../support/test-rule.js";

testRule("comma-style", {
  valid: [
    "let x,\ny;",
    "go(1\n, 2);",
    { code: "let x\n, y;", options: ["last", { exceptions: { VariableDeclaration: true } }] },
    "use([\n,\n,\n3]);",
  ],
  invalid: [
    { code: "let x // across\n, y;", output: "let x, // across\n y;" },
    { code: "use({ x: (1),\ny });", options: ["first"], output: "use({ x: (1)\n,y });" },
    { code: "use([1\n,\n2]);", output: "use([1,\n2]);" },
    { code: "use([1 // one\n,\n2]);", output: "use([1, // one\n2]);" },
    { code: "use([1\n, // two\n2]);", output: "use([1, // two\n2]);" },
    { code: "use([1 // one\n, // two\n2]);", output: "use([1, // one\n // two\n2]);" },
    { code: "go(1\n, 2);", options: ["last", { exceptions: { CallExpression: false } }], output: "go(1,\n 2);" },
  ],
});
