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

describe("brace-style beside indent", () => {
  const rules = { "brace-style": 2, indent: [2, 2] };

  it.each([
    ["if (a) { b(); }", "if (a) {\n  b();\n}"],
    ["{\n      if (a) { if (b) { c(); } }\n}", "{\n  if (a) {\n    if (b) {\n      c();\n    }\n  }\n}"],
    ["class A { m() { b(); } }", "class A {\n  m() {\n    b();\n  }\n}"],
    ["if (a &&\n  b) { c(); }", "if (a &&\n  b) {\n  c();\n}"],
  ])("indents the new lines of %j in the same pass", (code, output) => {
    const edits = new Linter().verify(code, [{ rules }]).map(({ fix }) => fix);
    edits.sort((a, b) => b.range[0] - a.range[0]);
    const once = edits.reduce(
      (text, edit) => text.slice(0, edit.range[0]) + edit.text + text.slice(edit.range[1]),
      code,
    );
    expect(once).toBe(output);
  });

  it.each([
    ["if (a) { /* why */ b(); }", "if (a) {\n  /* why */ b();\n}"],
    ["switch (a) { case 1: if (b) { c(); } }", "switch (a) {\ncase 1: if (b) {\n  c();\n}\n}"],
  ])("leaves %j to a later pass", (code, output) => {
    expect(new Linter().verifyAndFix(code, [{ rules }])).toMatchObject({ output, withheld: [], messages: [] });
  });
});
