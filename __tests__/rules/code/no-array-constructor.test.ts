import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-array-constructor", {
  valid: ["new Array(size);", "Array => Array(1, 2);", { code: "new Array<string>();", filename: "input.ts" }],
  invalid: [
    { code: "pair = new Array(Array(), new Array);", errors: 3, output: "pair = [[], []];" },
    { code: "start()\nArray(1, 2).map(show)", output: "start()\n;[1, 2].map(show)" },
    { code: "pair = new /* xy */ Array(1, 2);", output: "pair = [/* xy */ 1, 2];" },
    { code: "copy = Array(...rows);", errors: suggesting("copy = [...rows];") },
    {
      code: "let size: number\nArray(1, 2).map(show)",
      filename: "input.ts",
      output: "let size: number\n[1, 2].map(show)",
    },
  ],
});
