import { testRule } from "../../support/test-rule.js";

testRule("template-tag-spacing", {
  valid: ["(tag )`a`;"],
  invalid: [
    { code: "tag\n`a`;", output: "tag`a`;" },
    { code: "tag // why\n`a`;" },
    { code: "tag<A>`b`;", options: ["always"], filename: "input.ts", output: "tag<A> `b`;" },
  ],
});
