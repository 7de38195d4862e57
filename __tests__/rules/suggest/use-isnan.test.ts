import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("use-isnan", {
  valid: [
    "NaN => price === NaN;",
    "prices.indexOf(NaN);",
    { code: "switch (price) { case NaN: }", options: [{ enforceForSwitchCase: false }] },
  ],
  invalid: [
    { code: "price != NaN;", errors: suggesting("!Number.isNaN(price);", "!Number.isNaN(Number(price));") },
    { code: "Number.NaN === price;", errors: suggesting("Number.isNaN(price);") },
    { code: "price > NaN;", errors: suggesting() },
    { code: "switch (price) { case NaN: }", errors: suggesting() },
    {
      code: "prices.lastIndexOf(NaN);",
      options: [{ enforceForIndexOf: true }],
      errors: suggesting("prices.findLastIndex(Number.isNaN);"),
    },
    { code: "prices.indexOf(NaN, 2);", options: [{ enforceForIndexOf: true }], errors: suggesting() },
  ],
});
