import { testRule } from "../../support/test-rule.js";

testRule("operator-linebreak", {
  valid: ["x +\ny;", "on\n? 1\n: 2;", { code: "x\n+ y;", options: ["after", { overrides: { "+": "ignore" } }] }],
  invalid: [
    { code: "x // across\n&& (y);", output: "x && // across\n(y);" },
    { code: "x+\n++y;", options: ["before"], output: "x\n+ ++y;" },
    { code: "x\nin\ny;", options: ["none"], output: "x in y;" },
    { code: "x/\n/y/;", options: ["none"], output: "x/ /y/;" },
    { code: "x// across\n/ y;", output: "x / // across\ny;" },
    { code: "x // one\n+ /* two */ y;", output: null },
    { code: "let x: number\n= 1;", filename: "input.ts", output: "let x: number =\n1;" },
  ],
});
