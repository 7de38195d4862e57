import { Linter } from "../../../api/linter.js";

const cases = [
  ["a = 1;;\n[b] = c", { semi: [2, "never"], "no-extra-semi": 2 }, "a = 1;\n[b] = c"],
  ["a = b;\n'c'.at(0)", { semi: [2, "never"], quotes: [2, "backtick"] }, "a = b\n;`c`.at(0)"],
  ["a = b\n'c'.at(0)", { semi: 2, quotes: [2, "backtick"] }, "a = b;\n`c`.at(0);"],
  ["typeof .5", { "space-unary-ops": [2, { words: false }], "no-floating-decimal": 2 }, "typeof 0.5"],
  ["o = { a: 'b' }", { "quote-props": 2, quotes: [2, "single"] }, "o = { 'a': 'b' }"],
  ["a\r\nb\r\nc", { "linebreak-style": 2, "eol-last": 2, semi: 2 }, "a;\nb;\nc;\n"],
  ["a \nb\nc", { "linebreak-style": [2, "windows"], "eol-last": 2, "no-trailing-spaces": 2 }, "a\r\nb\r\nc\r\n"],
];

it.each(cases)("settles %j under %j", (code, rules, output) => {
  expect(new Linter().verifyAndFix(code, [{ rules }])).toMatchObject({ output, withheld: [], messages: [] });
});
