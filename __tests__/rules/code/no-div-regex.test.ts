import { testRule } from "../../support/test-rule.js";

testRule("no-div-regex", {
  valid: ["pad = /[=]+/;"],
  invalid: [
    { code: "pad = /=+$/;", output: "pad = /[=]+$/;" },
    { code: "const pad = /=/; show(pad.source);", unsafeOutput: "const pad = /[=]/; show(pad.source);" },
  ],
});
