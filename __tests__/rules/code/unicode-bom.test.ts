import { testRule } from "../../support/test-rule.js";

testRule("unicode-bom", {
  valid: ["run();", { code: "\uFEFFrun();", options: ["always"] }],
  invalid: [
    { code: "\uFEFFrun();", output: "run();" },
    { code: "run();", options: ["always"], output: "\uFEFFrun();" },
    { code: "#!/usr/bin/env node\nrun();", options: ["always"] },
  ],
});
