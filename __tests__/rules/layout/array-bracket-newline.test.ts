import { testRule } from "../../support/test-rule.js";

testRule("array-bracket-newline", {
  valid: [
    "use([1, 2]);",
    { code: "use([\n1\n]);", options: ["consistent"] },
    { code: "const [x]: [\nnumber] = pair;", filename: "input.ts" },
  ],
  invalid: [
    { code: "use([1,\n2]);", errors: 2, output: "use([\n1,\n2\n]);" },
    { code: "use([1, 2]);", options: [{ minItems: 2 }], errors: 2, output: "use([\n1, 2\n]);" },
    { code: "use([ // sizes\n1]);", options: ["never"], output: null },
    {
      code: "const [x]: number[] = pair;",
      options: ["always"],
      filename: "input.ts",
      errors: 2,
      output: "const [\nx\n]: number[] = pair;",
    },
  ],
});
