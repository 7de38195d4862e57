import { testRule } from "../../support/test-rule.js";

testRule("quotes", {
  valid: [
    "a = tag`b`, c = `${d}`, e = `f\ng`;",
    { code: "a = 'say \"b\"';", options: ["double", "avoid-escape"] },
    { code: "a = `b`;", options: ["single", { allowTemplateLiterals: true }] },
    { code: "p = <p id='a' />;", filename: "input.jsx" },
    { code: "'use strict'; import a from 'a' with { type: 'json' }; o = { 'b': 1 };", options: ["backtick"] },
    {
      code: "enum E { 'a' } declare module 'b' {} type C = import('c') | 'd'; interface I { 'e'(): 1 }",
      options: ["backtick"],
      filename: "input.ts",
    },
  ],
  invalid: [
    { code: "a = 'b';", options: ["backtick"], languageOptions: { ecmaVersion: 5, sourceType: "script" } },
    { code: "a = 'it\\'s \"b\"';", output: 'a = "it\'s \\"b\\"";' },
    { code: "a = '${b}`';", options: ["backtick"], output: "a = `\\${b}\\``;" },
    { code: "a = `\\${b}`;", output: 'a = "${b}";' },
    { code: "a = '\\1';", options: ["backtick"], languageOptions: { sourceType: "script" } },
    { code: "a = b\n'c'.at(0)", options: ["backtick"], output: "a = b\n;`c`.at(0)" },
    { code: "function f() { `use strict`; }" },
    { code: "go(); `a`;", output: 'go(); "a";' },
    { code: "`a``b`;", output: '"a"`b`;' },
  ],
});
