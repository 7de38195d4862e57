import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-empty", {
  valid: [
    "function idle() {}",
    "while (poll()) { /* wait */ }",
    { code: "try { run(); } catch {}", options: [{ allowEmptyCatch: true }] },
  ],
  invalid: [
    { code: "while (poll()) {\n}", errors: suggesting("while (poll()) { /* empty */ }") },
    { code: "switch (kind /* later */) {}", errors: suggesting("switch (kind /* later */) { /* empty */ }") },
  ],
});
