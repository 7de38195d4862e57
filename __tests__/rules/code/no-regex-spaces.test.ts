import { testRule } from "../../support/test-rule.js";

testRule("no-regex-spaces", {
  valid: ["gap = /[  ] {2}a  +/;", "gap = RegExp('a  b', flags);"],
  invalid: [
    { code: "gap = /a  b    +/;", output: "gap = /a {2}b {3} +/;" },
    { code: "gap = new RegExp('a   b', 'g');", output: "gap = new RegExp('a {3}b', 'g');" },
    { code: "gap = RegExp('\\\\d  b');" },
    { code: "text = /a  b/.source;", unsafeOutput: "text = /a {2}b/.source;" },
  ],
});
