import { testRule } from "../../support/test-rule.js";

testRule("prefer-arrow-callback", {
  valid: [
    "run(function () { return this; });",
    "run(function () { return () => arguments; });",
    "run(function again() { again(); });",
    "run(function* () {});",
    "run(function () { new.target; });",
    { code: "run(function named() {});", options: [{ allowNamedFunctions: true }] },
    {
      code: "run(function () { return <this.Row />; });",
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    },
  ],
  invalid: [
    { code: "run(async function(a){ await a; });", output: "run(async (a) => { await a; });" },
    { code: "run(function () { this.a(); }.bind(this));", output: "run(() => { this.a(); });" },
    { code: "run(given || function () {});", output: "run(given || (() => {}));" },
    { code: "run(function (a) {}.bind(this, 1));", output: "run(((a) => {}).bind(this, 1));" },
    { code: "run(function <T>(a: T): T { g(); });", filename: "input.tsx", output: "run(<T,>(a: T): T => { g(); });" },
    { code: "list.map(function double(n) {});", output: "list.map((n) => {});" },
    { code: "task(function clean() {});", unsafeOutput: "task(() => {});" },
    { code: "const Shape = define(function () {});", unsafeOutput: "const Shape = define(() => {});" },
    { code: "run(function () { this.a(); });", options: [{ allowUnboundThis: false }] },
    { code: "run(function (_, _) {});", languageOptions: { sourceType: "script" } },
    { code: "const task = fn => fn.name; task(function clean() {});" },
    {
      code: "function make(maker) { return new maker(); } function relay(f) { return make(f); } relay(function () {});",
    },
    { code: "const tools = { mix(base) { return base.prototype; } }; tools.mix(function () {});" },
    { code: "const all = []; all.push(function () {}); for (const maker of all) new maker();" },
    { code: "const bound = _.bind(function () {}, null); new bound();" },
    {
      code: "class Box { constructor(kind) { this.kind = kind; } make() { return new this.kind(); } } new Box(function () {});",
    },
    { code: "function make() { return new arguments[0](); } make(function () {});" },
    { code: "function* each(kind) { yield kind; } for (const maker of each(function () {})) new maker();" },
    { code: "function* each(...all) { yield* all; } const [maker] = each(function () {}); new maker();" },
    { code: "new Proxy(function () {}, traps);" },
    { code: "Reflect.construct(function () {}, []);" },
  ],
});
