import { testRule } from "../../support/test-rule.js";

testRule("semi-spacing", {
  valid: ["for (;;) {a();}", "a\n;b"],
  invalid: [
    { code: "for (let a = 0 ;(b) ;) c ;d", errors: 5, output: "for (let a = 0; (b);) c; d" },
    { code: "a = 30 /* seconds */;", output: "a = 30/* seconds */;" },
    { code: "a; b", options: [{ before: true, after: false }], errors: 2, output: "a ;b" },
  ],
});
