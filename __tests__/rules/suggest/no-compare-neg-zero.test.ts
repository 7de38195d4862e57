import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-compare-neg-zero", {
  valid: ["tilt === 0;", "tilt * -0;"],
  invalid: [
    { code: "flip(tilt !== -0);", errors: suggesting("flip(tilt !== 0);", "flip(!Object.is(tilt, -0));") },
    { code: "() => { return-0 < tilt; }", errors: suggesting("() => { return 0 < tilt; }") },
    { code: "Object => tilt === -0;", errors: suggesting("Object => tilt === 0;") },
  ],
});
