import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("prefer-regex-literals", {
  valid: ["new RegExp(prefix + '$');", "RegExp => RegExp('a');", "new RegExp(/a/, 'g');"],
  invalid: [
    { code: "path = new RegExp('^/api\\\\d\\n', 'u');", errors: suggesting("path = /^\\/api\\d\\n/u;") },
    { code: "gap = RegExp('\\u2028');", errors: suggesting("gap = /\\u2028/;") },
    { code: "start()\nRegExp('').test(line)", errors: suggesting("start()\n;/(?:)/.test(line)") },
    {
      code: "const Pattern = RegExp; word = new Pattern(String.raw`\\w`);",
      errors: suggesting("const Pattern = RegExp; word = /\\w/;"),
    },
    { code: "broken = RegExp('*');", errors: suggesting() },
    {
      code: "any = RegExp('.', 's');",
      languageOptions: { ecmaVersion: 2017, sourceType: "script" },
      errors: suggesting(),
    },
    {
      code: "word = RegExp(/a/i, 'g');",
      options: [{ disallowRedundantWrapping: true }],
      errors: suggesting("word = /a/g;", "word = /a/ig;"),
    },
  ],
});
