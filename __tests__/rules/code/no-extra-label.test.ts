import { testRule } from "../../support/test-rule.js";

testRule("no-extra-label", {
  valid: ["rows: for (;;) for (;;) continue rows;", "rows: for (;;) switch (kind) { case 1: break rows; }"],
  invalid: [
    { code: "rows: for (;;) { if (skip) continue rows; }", output: "rows: for (;;) { if (skip) continue; }" },
    { code: "rows: for (;;) break /* found */ rows;", output: "rows: for (;;) break /* found */;" },
  ],
});
