import { testRule } from "../../support/test-rule.js";

testRule("sort-vars", {
  valid: ["let Zone, area;", "let [z, y] = pair, a;", { code: "let area, Zone;", options: [{ ignoreCase: true }] }],
  invalid: [
    { code: "let c = 3, a = 1, b;", errors: 2, output: "let a = 1, b, c = 3;" },
    { code: "let width = 4, // across\n    height = 3;", output: "let height = 3,\n    width = 4; // across" },
    { code: "let /* across */ width, height;", unsafeOutput: "let /* across */ height, width;" },
    { code: "let b = 1, a\n(go)()", output: "let a, b = 1;\n(go)()" },
    { code: "let b = next(), a = next();" },
    { code: "const width = 4, [twice] = [width * 2], height = 3;" },
  ],
});
