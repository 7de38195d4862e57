import { Linter } from "../../../api/linter.js";
import { ANY, Kind } from "../../../rules/helpers/value-kinds.js";
import { kindsOf } from "../../../rules/helpers/value-types.js";

/** The names of the kinds that the argument of `probe(...)` may have. */
function probe(code, { sourceType = "module", filename = "input.js" } = {}) {
  let kinds;
  const create = ({ sourceCode }) => ({
    "CallExpression[callee.name='probe']"(call) {
      kinds = kindsOf(sourceCode, call.arguments[0]);
    },
  });
  const config = {
    files: [filename],
    languageOptions: { sourceType },
    plugins: { local: { rules: { probe: { create } } } },
  };
  expect(new Linter().verify(code, [{ ...config, rules: { "local/probe": 2 } }], filename)).toEqual([]);
  return kinds === ANY
    ? "any"
    : Object.keys(Kind)
        .filter(name => kinds & Kind[name])
        .join(" ");
}

describe("kindsOf", () => {
  it.each([
    ["probe(a / 2)", "number"],
    ["probe(a * b)", "number bigint"],
    ["probe(a + 'b')", "string"],
    ["probe(a ? typeof b : !c)", "string boolean"],
    ["probe(a || 'b')", "string number bigint boolean symbol array builtinObject otherObject"],
    ["let n = 0; n = n + 1; n++; probe(n)", "number"],
    ["let a = 1, b = a; a = b; b = 'x'; probe(a)", "string number"],
    ["let n = 0; [n] = list; probe(n)", "any"],
    ["for (const key in a) probe(key)", "string"],
    ["for (const item of a) probe(item)", "any"],
    ["function label(n) { return n > 0 ? label(n - 1) : 'x'; } probe(label(2))", "string"],
    ["function show(n) { probe(n); } show(1); show()", "number undefined"],
    ["function show(n) { probe(n); } show(1); keep(show)", "any"],
    ["export function show(n) { probe(n); } show(1)", "any"],
    ["a => { if (typeof a === 'string') probe(a); }", "string"],
    ["a => { if (typeof a === 'string') { a = b; probe(a); } }", "any"],
    ["Object.keys(a).map(key => probe(key))", "string"],
    ["probe(Math.max(a, b))", "number"],
    ["Math => probe(Math.max(a, b))", "any"],
    ["probe(a.join())", "string"],
    ["const a = { join() {} }; probe(a.join())", "any"],
    ["const a = { length: new Distance() }; probe(a.length)", "any"],
    ["let n = 0; eval(text); probe(n)", "any"],
  ])("%s: %s", (code, expected) => {
    expect(probe(code)).toBe(expected);
  });

  it("distrusts what other scripts or `arguments` can write", () => {
    expect(probe("var n = 0; probe(n)", { sourceType: "script" })).toBe("any");
    expect(probe("function f(n) { arguments[0] = a; probe(n); } f(1)", { sourceType: "commonjs" })).toBe("any");
  });

  it("reads TypeScript annotations", () => {
    expect(probe("export function f(a?: string | 1) { probe(a); }", { filename: "input.ts" })).toBe(
      "string number undefined",
    );
  });
});
