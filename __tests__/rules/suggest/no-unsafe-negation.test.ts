import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-unsafe-negation", {
  valid: ["!(key in cache);", "!low < high;"],
  invalid: [
    { code: "!key in cache;", errors: suggesting("!(key in cache);", "(!key) in cache;") },
    {
      code: "start()\n!job instanceof Task",
      errors: suggesting("start()\n!(job instanceof Task)", "start()\n;(!job) instanceof Task"),
    },
    {
      code: "!low < high;",
      options: [{ enforceForOrderingRelations: true }],
      errors: suggesting("!(low < high);", "(!low) < high;"),
    },
  ],
});
