import { fixWith, replacingCall, rewriting } from "../support/local-rules.js";

/** Replaces the whole of each match with its own text, after one search and replace. */
const retyping = (selector, search, replacement) =>
  rewriting(selector, (fixer, node, source) => {
    const text = source.getText(node).replace(search, replacement);
    return text !== source.getText(node) && fixer.replaceText(node, text);
  });
const inFunctions = (search, replacement) => retyping("Program > FunctionDeclaration", search, replacement);
const toArrow = retyping("FunctionExpression", /^function (\(\w*\))/u, "$1 =>");
const toLet = retyping("VariableDeclaration", /^var/u, "let");
const rename = inFunctions(/\btmp\b/gu, "item");
const GOOD_RENAME = "function good() { const tmp = 1; return tmp; }";
const GOOD_ARROW = "use(function (n) { return n; });";

describe("one bad fix beside a good one", () => {
  it.each([
    [
      "a rename that captures an outer name",
      rename,
      "const item = 1; function f() { const tmp = 2; return tmp + item; }",
      GOOD_RENAME,
      /another decl/,
    ],
    [
      "a rename that captures the only use",
      rename,
      "const item = 1; function f(tmp) { return item; }",
      GOOD_RENAME,
      /another decl/,
    ],
    ["a rename that captures a global", rename, "function f(tmp) { return item; }", GOOD_RENAME, /another decl/],
    [
      "a rename that an inner name captures",
      rename,
      "function f(tmp) { return list.map(item => item + tmp); }",
      GOOD_RENAME,
      /renamed to/,
    ],
    [
      "a name that loses its declaration",
      inFunctions(/\bvar\b/gu, "let"),
      "function f() { { var a = 1; } return a; }",
      "function g() { var b; }",
      /no longer/,
    ],
    [
      "a use before the declaration",
      inFunctions(/\bvar\b/gu, "let"),
      "function f() { use(a); var a = 1; }",
      "function g() { var b; }",
      /above its/,
    ],
    ["a name that `eval` sees", rename, "function f(tmp) { return eval(code); }", GOOD_RENAME, /eval/],
    [
      "a new directive",
      inFunctions("note: ", ""),
      "function f() { note: 'use strict'; }",
      "function g() { note: run(); }",
      /directive/,
    ],
    [
      "joined statements",
      inFunctions(/;\n/gu, "\n"),
      "function f() { a();\n[1].map(b) }",
      "function g() { a();\nb() }",
      /one above/,
    ],
    [
      "a return without its value",
      inFunctions(" value", "\nvalue"),
      "function f() { return value; }",
      "function g() { 1 + value; }",
      /line break/,
    ],
    ["another `this`", toArrow, "list.map(function (n) { return this.k; }, box);", GOOD_ARROW, /`this`/],
    [
      "another `this` in a method",
      toArrow,
      "class A { m() { on(function () { return this; }); } }",
      GOOD_ARROW,
      /`this`/,
    ],
    [
      "another `arguments`",
      toArrow,
      "function f() { on(function () { return arguments[0]; }); }",
      GOOD_ARROW,
      /arguments/,
    ],
    [
      "another `new.target`",
      toArrow,
      "function f() { on(function () { return new.target; }); }",
      GOOD_ARROW,
      /new.target/,
    ],
    [
      "a `this` that an arrow had",
      retyping("ArrowFunctionExpression", /^(\(\w*\)) =>/u, "function $1"),
      "class A { m() { on(() => { this.a(); }); } }",
      "on(() => {});",
      /`this`/,
    ],
    ["a constructed arrow", toArrow, "const Kind = function () {}; new Kind();", GOOD_ARROW, /`new`/],
    [
      "closures in a loop",
      toLet,
      "for (var i = 0; i < 2; i++) later(() => i);",
      "for (var k of list) use(k);",
      /share `i`/,
    ],
    [
      "a value carried between turns",
      toLet,
      "while (go()) { var last; use(last); last = 1; }",
      "while (go()) { var n = 1; use(n); }",
      /keep its value/,
    ],
    [
      "a `var` for closures in a loop",
      retyping("VariableDeclaration", /^let/u, "var"),
      "for (let i of list) later(() => i);",
      "let a;",
      /share `i`/,
    ],
    [
      "two variables that merge",
      rename,
      "function f(item) { var tmp = 2; return tmp + item; }",
      GOOD_RENAME,
      /one variable/,
    ],
    ["a renamed shorthand", rename, "function f(tmp) { return { tmp }; }", GOOD_RENAME, /property `tmp`/],
    [
      "a hidden built-in",
      retyping("UnaryExpression", "void 0", "undefined"),
      "f = undefined => void 0;",
      "use(void 0);",
      /built-in/,
    ],
    [
      "needed parentheses",
      retyping("VariableDeclaration", /[()]/gu, ""),
      "const a = (1 + 2) * 3;",
      "const b = (1 + 2) + 3;",
      /together/,
    ],
    [
      "needed braces",
      retyping("Program > IfStatement", /[{}]/gu, ""),
      "if (a) { b(); c(); }",
      "if (d) { e(); }",
      /outside/,
    ],
    [
      "a captured `else`",
      retyping("Program > IfStatement", /[{}]/gu, ""),
      "if (a) { if (b) c(); } else d();",
      "if (d) { e(); }",
      /together/,
    ],
    ["a sequence that turns into arguments", replacingCall("same"), "use(same((a, b)));", "use(same(a));", /together/],
    [
      "a chain that goes on",
      retyping("VariableDeclaration", /[()]/gu, ""),
      "const x = (a?.b).c;",
      "const y = (a?.b)?.c;",
      /together/,
    ],
    [
      "an argument that turns into a directive",
      replacingCall("same"),
      "function f() { same('use strict'); }",
      "use(same(a));",
      /directive/,
    ],
  ])("withholds %s", (_, rule, bad, good, reason) => {
    const { output, withheld } = fixWith({ rule }, `${bad}\n${good}`);
    const fixed = fixWith({ rule }, good).output;
    expect(fixed).not.toBe(good);
    expect(output).toBe(`${bad}\n${fixed}`);
    expect(withheld).toMatchObject([{ reason: expect.stringMatching(reason) }]);
  });

  it("withholds a `let` at the top of a script", () => {
    expect(fixWith({ rule: toLet }, "var a; function f() { var b; }", { sourceType: "script" }).output).toBe(
      "var a; function f() { let b; }",
    );
  });
});

describe("a right fix of much text", () => {
  it.each([
    [
      "drops `.bind(this)`",
      "class A { m() { on(function () { this.a(); }.bind(this)); } }",
      "class A { m() { on(() => { this.a(); }); } }",
    ],
    [
      "adds `.bind(this)`",
      "class A { m() { on(() => { this.a(); }); } }",
      "class A { m() { on(function () { this.a(); }.bind(this)); } }",
    ],
    ["makes a method", "x = { m: function () { return this; } };", "x = { m() { return this; } };"],
    ["makes a field", "class A { constructor() { this.a = this.b(); } }", "class A { a = this.b(); }"],
    [
      "swaps functions",
      "function a(x) { return x + 1; }\nfunction b(y, x) { return x + x; }",
      "function b(y, x) { return x + x; }\nfunction a(x) { return x + 1; }",
    ],
    ["makes a loop", "list.forEach(item => { use(item, list); });", "for (const item of list) { use(item, list); }"],
    [
      "unwraps a function",
      "(function () { const a = 1; use(function () { return this[a]; }); })();",
      "const a = 1; use(function () { return this[a]; });",
    ],
    [
      "names a parameter",
      "function f() { return g.apply(null, arguments); }",
      "function f(...args) { return g(...args); }",
    ],
  ])("is applied when it %s", (_, code, output) => {
    const rule = rewriting("Program", (fixer, node, source) => source.text === code && fixer.replaceText(node, output));
    expect(fixWith({ rule }, code)).toMatchObject({ output, withheld: [] });
  });
});
