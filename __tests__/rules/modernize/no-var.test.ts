import { Linter } from "../../../api/index.js";
import { testRule } from "../../support/test-rule.js";

const script = { sourceType: "script" };
const commonjs = { sourceType: "commonjs" };
const sloppy = item => ({ languageOptions: commonjs, ...item });

testRule("no-var", {
  valid: ["let total = 0;", { code: "declare global { var version: string; }", filename: "input.ts" }],
  invalid: [
    { code: "for (var [] = list, i = 0; ; i++) use(i);", output: "for (let [] = list, i = 0; ; i++) use(i);" },
    {
      code: "function run(async) { var async = 1; use(async); }",
      output: "function run(async) { async = 1; use(async); }",
    },
    { code: "for (var async of jobs) start(async);\nlast(async);" },
    { code: "var low = 0, high;", output: "let low = 0, high;" },
    {
      code: "var cache = {};\nstart();\nfunction start() { return cache; }",
      output: "let cache = {};\nstart();\nfunction start() { return cache; }",
    },

    // Declared twice, or used outside its block.
    { code: "var size = 1;\nvar size = 2, unit;", errors: 2, output: "let size = 1;\nsize = 2;\nlet unit;" },
    {
      code: 'ready();\n// Pick a word.\nif (n < 0) {\n  var word = "minus";\n} else {\n  var word = "plus";\n}\nsay(word);',
      errors: 2,
      output:
        'ready();\nlet word;\n// Pick a word.\nif (n < 0) {\n  word = "minus";\n} else {\n  word = "plus";\n}\nsay(word);',
    },
    {
      code: "if (a) { var t = 1; use(t); } else { var t = 2; use(t); }",
      errors: 2,
      output: "if (a) { let t = 1; use(t); } else { let t = 2; use(t); }",
    },
    {
      code: "try {\n  var { id } = load();\n} finally {}\nuse(id);",
      output: "let id;\ntry {\n  ({ id } = load());\n} finally {}\nuse(id);",
    },
    { code: "if (verbose) var shown = show();", output: "let shown;\nif (verbose) shown = show();" },
    {
      code: "go()\nif (a) {\n  go()\n  var [x] = a\n}\nuse(x)",
      output: "go()\nlet x\nif (a) {\n  go()\n  ;[x] = a\n}\nuse(x)",
    },
    {
      code: "function f(a, b) {\n  var a = 1, b\n  var [a] = b\n}",
      errors: 2,
      output: "function f(a, b) {\n  a = 1\n  ;[a] = b\n}",
    },
    {
      code: "function f(a) {\n  go()\n  var a;\n  var [a] = a\n}",
      errors: 2,
      output: "function f(a) {\n  go()\n  ;[a] = a\n}",
    },

    // Loops.
    {
      code: "for (var i = 0; i < 2; i++) a(i);\nfor (var i = 5; i; i--) b(i);",
      errors: 2,
      output: "for (let i = 0; i < 2; i++) a(i);\nfor (let i = 5; i; i--) b(i);",
    },
    {
      code: "for (var i = 0; i < 2; i++) a(i);\nfor (var i; i; i--) b(i);",
      errors: 2,
      output: "let i;\nfor (i = 0; i < 2; i++) a(i);\nfor (; i; i--) b(i);",
    },
    {
      code: "for (var i = 0, n = 3; i < n; i++);\nuse(i);",
      output: "let i;\nlet n;\nfor (i = 0, n = 3; i < n; i++);\nuse(i);",
    },
    { code: "for (var key in map) later(() => key);", output: "let key;\nfor (key in map) later(() => key);" },
    {
      code: "while (more()) {\n  var last;\n  use(last);\n  last = 1;\n}",
      output: "let last;\nwhile (more()) {\n  use(last);\n  last = 1;\n}",
    },
    {
      code: "while (more()) { var s; if (a) s = 1; else s = 2; use(s); }",
      output: "while (more()) { let s; if (a) s = 1; else s = 2; use(s); }",
    },

    // Read early.
    {
      code: "start();\nvar cache = {};\nfunction start() { return cache; }",
      output: "let cache;\nstart();\ncache = {};\nfunction start() { return cache; }",
    },
    { code: "var options = options || {};", output: "let options;\noptions = options || {};" },
    { code: "var server = listen(() => server.close());", unsafeOutput: "let server = listen(() => server.close());" },
    { code: "var timer = setTimeout(() => stop(timer));", output: "let timer = setTimeout(() => stop(timer));" },

    // Cases.
    {
      code: "switch (k) {\n  case 1:\n    var a = 1;\n    use(a); // once\n  case 2:\n    var a = 2;\n    var a;\n}",
      errors: 3,
      output:
        "switch (k) {\n  case 1: {\n    let a = 1;\n    use(a); // once\n  }\n  case 2: {\n    let a = 2;\n  }\n}",
    },
    {
      code: "switch (k) { case 1: var a = 1; default: use(a); }",
      output: "let a;\nswitch (k) { case 1: a = 1; default: use(a); }",
    },

    // Names that are there already, and names that must stay.
    { code: "function f(o) { var o = o || {}; }", output: "function f(o) { o = o || {}; }" },
    { code: "function f(o, get = () => o) { var o = 1; }" },
    { code: "try {} catch (e) { var e = 1; }\nuse(e);", output: "let e;\ntry {} catch (e) { e = 1; }\nuse(e);" },
    sloppy({
      code: "var exports = module.exports = {};\nexports.a = 1;",
      output: "exports = module.exports = {};\nexports.a = 1;",
    }),
    sloppy({ code: "var let = 1;" }),
    sloppy({ code: "var f = 1;\n{ function f() {} }" }),
    sloppy({
      code: "if (a) { var rate = 4; }\neval(formula);",
      unsafeOutput: "let rate;\nif (a) { rate = 4; }\neval(formula);",
    }),
    {
      code: "export var a = 1;\nuse(b);\nexport var b = 2;",
      errors: 2,
      output: "export let a = 1;\nuse(b);\nexport var b = 2;",
    },
    { code: "var version = 1;", languageOptions: script, unsafeOutput: "let version = 1;" },
    { code: "var version = 1;\nuse(window.version);", languageOptions: script },
    { code: "var App = App || {};", languageOptions: script },

    {
      code: 'namespace N { if (a) { var s: string = ""; } use(s); }',
      filename: "input.ts",
      output: 'namespace N { let s: string; if (a) { s = ""; } use(s); }',
    },
    {
      code: "type Size = typeof size;\nvar size = 1;",
      filename: "input.ts",
      output: "type Size = typeof size;\nlet size = 1;",
    },
  ],
});

describe("no-var beside its partners", () => {
  const rules = { "no-var": 2, "prefer-const": 2, "no-undef-init": 2, "one-var": [2, "never"] };

  it("splits and chooses `const` in a single fix", () => {
    const { fix } = new Linter().verify("var a = 1, b;", [{ rules }]).find(({ ruleId }) => ruleId === "no-var");
    expect(fix).toEqual({ range: [0, 11], text: "const a = 1;\nlet " });
  });

  it("merges a lone assignment into the declaration in a single fix", () => {
    const code = "var a, b; // sum\nb = 2;\nb++;\na = b;";
    const [{ fix }] = new Linter().verify(code, [{ rules: { "no-var": 2, "prefer-const": 2 } }]);
    expect(code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1])).toBe(
      "let b; // sum\nb = 2;\nb++;\nconst a = b;",
    );
  });

  it.each([
    [
      "if (x) {\n  var a; // why\n  f();\n  a = 1;\n  g(a);\n}",
      "if (x) {\n  f();\n  // why\n  const a = 1;\n  g(a);\n}",
    ],
    ["var a;\nf(a);\na = 1;", "let a;\nf(a);\na = 1;"],
    ["var a;\nif (x) a = 1;", "let a;\nif (x) a = 1;"],
    ["var a;\na += 1;", "let a;\na += 1;"],
    ["var a;\nf();\na = 1;\nfunction f() { return a; }", "let a;\nf();\na = 1;\nfunction f() { return a; }"],
    ["var a;\na = 1; // eslint-disable-line prefer-const", "let a;\na = 1; // eslint-disable-line prefer-const"],
    ["var nothing = undefined;", "const nothing = undefined;"],
    ["let nothing = undefined;", "const nothing = undefined;"],
    ["var a = 1, b = 2; // eslint-disable-line one-var", "const a = 1, b = 2; // eslint-disable-line one-var"],
    ["var a = 1;\nvar a = 2; // eslint-disable-line no-var", "var a = 1;\nvar a = 2; // eslint-disable-line no-var"],
  ])("settles %j", (code, output) => {
    expect(new Linter().verifyAndFix(code, [{ rules }]).output).toBe(output);
  });
});
