import { testRule } from "../../support/test-rule.js";

const arrows = ["always", { avoidExplicitReturnArrows: true }];

testRule("object-shorthand", {
  valid: [
    "o = { __proto__: __proto__ }; p = { __proto__: function () {} };",
    { code: "o = { __proto__ };", options: ["never"] },
    { code: "o = { __proto__: __proto__, a: a };", options: ["consistent-as-needed"] },
    { code: "o = { 'Shape': function () {} };", options: ["always", { ignoreConstructors: true }] },
    "o = { a, b() {}, c: function named() {}, [d]: d, get e() {} };",
    "o = { a: /** @type {T} */ (a) };",
    { code: "o = { Shape: function () {} };", options: ["always", { ignoreConstructors: true }] },
    { code: "o = { onLoad: function () {} };", options: ["methods", { methodsIgnorePattern: "^on" }] },
    { code: "o = { 'a': a };", options: ["always", { avoidQuotes: true }] },
    { code: "o = { a: () => { this.b(); }, c: () => d };", options: arrows },
  ],
  invalid: [
    { code: "use({ run () {} });", options: ["never"], output: "use({ run: function () {} });" },
    { code: "o = { area: function /* cached */ () {} };", output: "o = { area /* cached */ () {} };" },
    { code: "o = { a: a, 'b': b };", errors: 2, output: "o = { a, b };" },
    { code: "o = { [a]: async function* (b) {} };", output: "o = { async *[a](b) {} };" },
    { code: "o = { a: function <T>(b: T): T {} };", filename: "input.ts", output: "o = { a<T>(b: T): T {} };" },
    { code: "o = { a: async b => { c(); } };", options: arrows, output: "o = { async a(b) { c(); } };" },
    { code: "o = { Literal: function () {} };", unsafeOutput: "o = { Literal() {} };" },
    { code: "o = { Circle: function (r) { this.r = r; } };" },
    { code: "Base.extend({ constructor: function () {} });" },
    { code: "o = { circle: function () {} }; o.circle.prototype.a = 1;" },
    { code: "const o = { circle: function () {} }; const maker = o[kind]; new maker();" },
    { code: "const o = { circle: function () {} }; const { circle } = o; class A extends circle {}" },
    { code: "o = { a: function (_, _) {} };", languageOptions: { sourceType: "script" } },
    {
      code: "o = { a, async *b() {} };",
      options: ["never"],
      errors: 2,
      output: "o = { a: a, b: async function*() {} };",
    },
    { code: "o = { a() { super.a(); } };", options: ["never"] },
    { code: "o = { a, b: c };", options: ["consistent"] },
    { code: "o = { a: a };", options: ["consistent-as-needed"] },
  ],
});
