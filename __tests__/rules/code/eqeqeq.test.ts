import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("eqeqeq", {
  valid: [
    "id === key;",
    { code: "typeof id == kind || id == null;", options: ["smart"] },
    { code: "id != null;", options: ["allow-null"] },
  ],
  invalid: [
    { code: "typeof id != 'string';", output: "typeof id !== 'string';" },
    { code: "for (let step = 0; step != 9; step++);", output: "for (let step = 0; step !== 9; step++);" },
    { code: "rows.length == 0;", unsafeOutput: "rows.length === 0;" },
    { code: "id == 1;", errors: suggesting("id === 1;") },
    { code: "id == null;", errors: suggesting("id === null;", "id === null || id === undefined;") },
    { code: "const a = on ? null : 1, b = on ? undefined : 1; a == b;" },
    { code: "id !== null;", options: ["always", { null: "never" }], errors: suggesting("id != null;") },
    { code: "(id: number) => id == 1;", filename: "input.ts", unsafeOutput: "(id: number) => id === 1;" },
  ],
});
