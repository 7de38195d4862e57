import fc from "fast-check";
import { Linter } from "../../../api/linter.js";

const RULES = {
  "arrow-body-style": 2,
  curly: 2,
  "no-else-return": 2,
  "no-extra-boolean-cast": 2,
  "no-lonely-if": 2,
  "no-unneeded-ternary": 2,
  "no-useless-return": 2,
  "prefer-arrow-callback": 2,
  "prefer-exponentiation-operator": 2,
  "prefer-object-spread": 2,
  "prefer-template": 2,
  "operator-assignment": 2,
  yoda: 2,
};
const fix = (code, rules = RULES) =>
  new Linter().verifyAndFix(code, [{ languageOptions: { sourceType: "commonjs" }, rules }]);

describe("modernize rules together", () => {
  it("keeps a `return` whose `else` is gone", () => {
    const { output } = fix("function f() { if (a) { b(); return; } else { c(); } }");
    expect(output).toBe("function f() { if (a) { b(); } else { c(); } }");
  });

  it("lays out a callback that becomes a concise arrow around a spread", () => {
    const { output } = fix("all.map(function (a) {\n  return Object.assign({}, a);\n});");
    expect(output).toBe("all.map((a) => ({ ...a }));");
  });

  it("leaves alone what a directive comment exempts", () => {
    expect(fix("/* eslint-disable arrow-body-style */ g(function () { return 1; });").output).toMatch(
      /=> \{ return 1; \}/u,
    );
    const { output } = fix("if (a)\n  while (b)\n    c(); // eslint-disable-line curly\n");
    expect(output).toBe("if (a) {\n  while (b)\n    c(); // eslint-disable-line curly\n}\n");
  });

  it.each([
    [
      "a chain of returns",
      `function f() {\n  ${"if (a) {\n    return 1;\n  } else ".repeat(12)}{\n    return 2;\n  }\n}`,
    ],
    ["nested bodies", "for (;;)\n  if (a)\n    while (b)\n      c();"],
    ["the branches of an `if`", "if (a) b(); else if (c) d(); else e();"],
    ["nested callbacks", "a(function () {\n  return b(function (c) { return 'n' + -c; });\n});"],
  ])("fixes %s in one pass", (_title, code) => {
    const texts = new Set();
    const watch = { create: ({ sourceCode }) => (texts.add(sourceCode.text), {}), meta: { fixable: "code" } };
    const rules = { ...RULES, "no-else-return": [2, { allowElseIf: false }], "local/watch": 2 };
    const { output, messages } = new Linter().verifyAndFix(code, [{ plugins: { local: { rules: { watch } } }, rules }]);
    expect(messages).toEqual([]);
    expect([...texts]).toEqual([code, output]);
  });

  const { program } = fc.letrec(tie => {
    const shaped = (...shapes) =>
      fc.oneof(
        { maxDepth: 4, depthSize: "medium" },
        ...shapes.map(([shape, ...parts]) =>
          fc.tuple(...parts.map(tie)).map(texts => shape.replace(/#(\d)/gu, (_, index) => texts[index])),
        ),
      );
    return {
      gap: fc.constantFrom(" ", " ", "\n", "\n  ", " // note\n", " /* note */ "),
      end: fc.constantFrom(";", ";", "\n"),
      value: shaped(
        ["next()"],
        ["n"],
        ["(!!#0)", "value"],
        ["Boolean(#0)", "value"],
        ["(#0 ? false : true)", "value"],
        ["(1 === #0)", "value"],
        ["Math.pow(#0, #1)", "value", "value"],
        ["('a' +#1+ #0)", "value", "gap"],
        ["Object.assign({}, { k: #0 }).k", "value"],
        ["call(function () {#1return #0#2})", "value", "gap", "end"],
      ),
      statement: shaped(
        ["log(#0)#1", "value", "end"],
        ["return;"],
        ["return #0#1", "value", "end"],
        ["n = n * #0#1", "value", "end"],
        ["if (#0)#1#2", "value", "gap", "body"],
        ["if (#0)#1#2#1else#3#4", "value", "gap", "body", "gap", "body"],
        ["if (next())#0#1#0else#2#3", "gap", "body", "gap", "body"],
        ["for (var k in { a: 1 })#0#1", "gap", "body"],
        ["{ switch (next()) { case 0: #0 break; default: #1 } }", "statement", "statement"],
        ["try { #0 } finally { log(9) }", "statement"],
      ),
      body: shaped(
        ["#0", "statement"],
        ["{#0#1#2}", "gap", "statement", "gap"],
        ["{#0#1#0#2#3}", "gap", "statement", "statement", "gap"],
        ["{ const own = next(); log(own)#0}", "end"],
      ),
      program: shaped(
        ["#0", "statement"],
        ["#0\n#1", "statement", "statement"],
        ["if (next()) #0 else #1\n[n].map(x => log(x))", "body", "body"],
      ),
    };
  });

  /** What the function logs and returns, for several sequences of `next()`. */
  function behaviour(code) {
    return [0b0, 0b1011, 0b0110, 0b1101, 0xffff].map(bits => {
      const logged = [];
      const run = new Function("next", "log", "call", `var n = 2;\n${code}\nreturn f();`);
      try {
        return [
          run(
            () => (bits >>= 1) & 1,
            value => logged.push(value),
            callback => callback(),
          ),
          logged,
        ];
      } catch (error) {
        return [error.name, logged];
      }
    });
  }

  it.each([
    ["defaults", RULES],
    [
      "opposite options",
      {
        ...RULES,
        curly: [2, "multi"],
        "no-else-return": [2, { allowElseIf: false }],
        "arrow-body-style": [2, "always"],
      },
    ],
  ])("generated control flow behaves the same, with %s", (_title, rules) => {
    fc.assert(
      fc.property(program, body => {
        const code = `function f() {\n${body}\n}`;
        const { output, withheld } = fix(code, rules);
        expect(withheld.filter(({ kind }) => kind === "broken" || kind === "unstable")).toEqual([]);
        expect(behaviour(output)).toEqual(behaviour(code));
        expect(output.match(/note/gu)).toEqual(code.match(/note/gu));
      }),
      { seed: 7, numRuns: 100 },
    );
  });
});
