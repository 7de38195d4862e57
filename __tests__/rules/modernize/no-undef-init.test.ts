import { testRule } from "../../support/test-rule.js";

testRule("no-undef-init", {
  valid: ["const none = undefined;", "function f(undefined) { let a = undefined; }"],
  invalid: [
    { code: "let found = undefined, count = 0;", output: "let found, count = 0;" },
    { code: "let found = /* later */ undefined;", output: "let found /* later */;" },
    { code: "let found: Item | undefined = undefined;", filename: "input.ts", output: "let found: Item | undefined;" },
    { code: "var found = undefined;", output: "var found;" },
    { code: "var found = undefined;", languageOptions: { sourceType: "script" }, unsafeOutput: "var found;" },
    { code: "while (more()) { var found = undefined; }" },
    { code: "found = 1; var found = undefined;" },
    { code: "function f(found) { var found = undefined; }" },
    { code: "let [found] = undefined;" },
  ],
});
