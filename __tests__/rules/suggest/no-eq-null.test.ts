import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-eq-null", {
  valid: ["owner === null;"],
  invalid: [
    {
      code: "ok && job.owner == null;",
      errors: suggesting("ok && job.owner === null;", "ok && (job.owner === null || job.owner === undefined);"),
    },
    { code: "null != owner;", errors: suggesting("null !== owner;", "null !== owner && undefined !== owner;") },
    { code: "next() == null;", errors: suggesting("next() === null;") },
  ],
});
