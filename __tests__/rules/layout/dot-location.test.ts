import { testRule } from "../../support/test-rule.js";

testRule("dot-location", {
  valid: ["shop.\nopen();", "shop\n[key];"],
  invalid: [
    { code: "shop?. // maybe\nopen();", options: ["property"], output: "shop // maybe\n?.open();" },
    { code: "12\n.toFixed();", output: "12 .\ntoFixed();" },
    { code: "shop!\n.open();", filename: "input.ts", output: "shop!.\nopen();" },
  ],
});
