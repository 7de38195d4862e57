import { earlyUses } from "../../engine/source/initialization.js";
import { parseSource } from "../../engine/source/parse.js";

function earlyUsesOfX(code, filename = "input.js") {
  const source = parseSource(code, filename, {
    ecmaVersion: 2025,
    sourceType: filename.endsWith(".ts") ? "module" : "commonjs",
    parserOptions: {},
  });
  return source.scopeManager.scopes.flatMap(({ set }) =>
    set.get("x")?.defs.length ? earlyUses(source, set.get("x")) : [],
  );
}

const certaintiesOf = code => earlyUsesOfX(code).map(({ certain }) => certain);

it.each([
  "use(x); let x;",
  "let x = x + 1;",
  "let { a = x, x } = box;",
  "let { x = 1 } = x;",
  "for (const x of x);",
  "new x(); class x {}",
  "class A { static size = x; } let x;",
  "start(); let x; function start() { report(); } function report() { use(x); }",
  "new Ticket(); let x; function Ticket() { x = 1; }",
  "(function () { use(x); }).call(this); let x;",
  "const read = () => x; const x = read();",
])("must throw: %s", code => expect(certaintiesOf(code)).toEqual([true]));

it.each([
  "switch (k) { case 1: let x = 1; default: use(x); }",
  "start(); let x; function start() { if (on) use(x); }",
  "list.forEach(() => x); let x;",
  "const x = watch(() => x);",
  "function A() {} A.prototype.run = function () { return x; }; new A().run(); let x;",
  "function A() {} const proto = A.prototype; proto.run = () => x; new A(); let x;",
  "const box = { get size() { return x; } }; box.size; let x;",
  "const box = { toString: () => x }; const text = `${box}`; let x;",
  "const make = () => () => x; const read = make(); read(); let x;",
  "let read; while (more) { if (read) read(); read = () => x; } let x;",
  "module.exports = () => x; const x = require('./peer');",
  "function f() { setTimeout(() => x); if (done) return; let x; }",
  "async function f() { setTimeout(() => x); await pause; let x; }",
  "let read; try { read = () => x; risky(); let x; } catch {}",
  "let read; out: { read = () => x; if (done) break out; let x; }",
])("may throw: %s", code => expect(certaintiesOf(code)).toEqual([false]));

it.each([
  "let x; start(); function start() { use(x); }",
  "other(); let x; function start() { use(x); }",
  "const x = () => x();",
  "let { x, a = x } = box;",
  "class x { static only = new x(); }",
  "class A { size = x; } let x;",
  "const read = () => x; other(); let x;",
  "const x = setTimeout(() => x);",
  "function A() {} A.prototype.run = () => x; util.inherits(A, B); let x = load();",
  "const A = (function () { function A() { use(x); } return A; })(); let x;",
  "module.exports = () => x; const x = require('node:fs');",
])("cannot throw: %s", code => expect(certaintiesOf(code)).toEqual([]));

it("ignores uses in types and in export lists", () => {
  expect(earlyUsesOfX("export { x }; type Size = typeof x.size; const x = box;", "input.ts")).toEqual([]);
  expect(earlyUsesOfX("let one: x; class x {}", "input.ts")).toEqual([]);
});

it("names the call that leads to the use", () => {
  const [{ reason }] = earlyUsesOfX("start(); let x; function start() { report(); } function report() { use(x); }");
  expect(reason).toBe("`x` is read by start() before this line runs");
});
