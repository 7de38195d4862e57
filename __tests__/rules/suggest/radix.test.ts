import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("radix", {
  valid: ["parseInt(text, base);", "parseInt(...pair);", "parseInt => parseInt(text);"],
  invalid: [
    { code: "Number.parseInt((text),);", errors: suggesting("Number.parseInt((text), 10,);") },
    { code: "parseInt(text, 40);", errors: suggesting() },
    { code: "parseInt();", errors: suggesting() },
  ],
});
