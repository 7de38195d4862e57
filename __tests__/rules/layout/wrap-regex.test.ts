import { testRule } from "../../support/test-rule.js";

testRule("wrap-regex", {
  valid: ["(/a/).test(line), table[/a/];"],
  invalid: [{ code: "run(/a/.test(line));", output: "run((/a/).test(line));" }],
});
