import { Linter, rewriteRule } from "../../api/index.js";

function rewrite(pattern, replacement, code, { filename = "input.jsx", unsafe = false, rules = {} } = {}) {
  const config = {
    plugins: { local: { rules: { rule: rewriteRule({ pattern, replacement }) } } },
    rules: { "local/rule": "error", ...rules },
  };
  return new Linter().verifyAndFix(code, config, { filename, unsafe });
}

const EQUAL = ["assert.equal($A, $B)", "expect($A).toBe($B)"];

describe("matching", () => {
  it.each([
    [...EQUAL, "assert . equal( f(x), [1] );", "expect(f(x)).toBe([1]);"],
    [...EQUAL, "assert.equal(a); assert.equal(a, b, c); assert.equal(...a, b); 'assert.equal(a, b)';", null],
    ["$A && $A.b", "$A?.b", "x.y && x . y.b; x && y.b;", "x.y?.b; x && y.b;"],
    ["f('a', 16)", "g()", 'f("a", 0x10); f("a", "16");', 'g(); f("a", "16");'],
    ["f($A, $$$REST)", "g($$$REST, $A)", "f(); f(a); f(1, b, ...c);", "f(); g(a); g(b, ...c, 1);"],
    ["f($$$HEAD, null)", "f2(1, $$$HEAD)", "f(null); f(a, b, null);", "f2(1); f2(1, a, b);"],
    ["f($_, $A, $$$)", "g($A)", "f(1, 2, 3, 4);", "g(2);"],
    ["$O.$P.bind($O)", "bound($O, $P)", "a[b].bind(a);", null],
    ["f({ $$$P, old: $V })", "f({ $$$P, fresh: $V })", "f({ a, b: 1, old: 2 });", "f({ a, b: 1, fresh: 2 });"],
    ["old", "fresh.x", "f(old, { old }, a.old, { old: 1 });", "f(fresh.x, { old: fresh.x }, a.old, { old: 1 });"],
    ["$A?.length", "size($A)", "x = a?.length; y = a.length;", "x = size(a); y = a.length;"],
    ["await f($A)", "await g($A)", "async () => await f(1);", "async () => await g(1);"],
    [
      "<Old $$$P>$$$C</Old>",
      "<Fresh $$$P>$$$C</Fresh>",
      'x = <Old a="1" {...b}>t {c}<i /></Old>;',
      'x = <Fresh a="1" {...b}>t {c}<i /></Fresh>;',
    ],
    [
      "<Box size={$S} />",
      "<Box width={$S} height={$S} />",
      "x = <Box size={2} />;",
      "x = <Box width={2} height={2} />;",
    ],
  ])("%s -> %s in %s", (pattern, replacement, code, expected) => {
    expect(rewrite(pattern, replacement, code).output).toBe(expected ?? code);
  });

  it.each([
    ["$A as any", "$A as unknown", "f(x as any, y as string);", "f(x as unknown, y as string);"],
    ["<$T>$A", "$A as $T", "const n = (<Shop.Item[]>x).length;", "const n = (x as Shop.Item[]).length;"],
    ["f($A)", "g($A)", "f(x!); f<T>(y);", "g(x!); f<T>(y);"],
    ["let $A: any = $B;", "let $A: unknown = $B;", "let x: any = 1;", "let x: unknown = 1;"],
  ])("TypeScript: %s -> %s", (pattern, replacement, code, expected) => {
    expect(rewrite(pattern, replacement, code, { filename: "input.ts" }).output).toBe(expected);
  });
});

describe("the new code", () => {
  it.each([
    ["pow($A, $B)", "$A ** $B", "x = pow(-a, b + c).d;", "x = ((-a) ** (b + c)).d;"],
    ["pow($A, $B)", "$A ** $B", "x = pow(pow(a, b), pow(c, d));", "x = (a ** b) ** c ** d;"],
    [
      "str($A)",
      "$A.toString()",
      "a\nstr(1); x = str(b || c) + str({});",
      "a\n;(1).toString(); x = (b || c).toString() + {}.toString();",
    ],
    ["make($A)", "new $A()", "make(f());", "new (f())();"],
    ["lazy($A)", "() => $A", "lazy({ a })();", "(() => ({ a }))();"],
    ["id($A)", "$A", "x = id(a + b) * id(id(c));", "x = (a + b) * c;"],
    ["neg($A)", "-$A", "x = a-neg(-b);", "x = a- - -b;"],
    ["f($A, $B)", "g($B, $A)", "f(f(1, 2), f(3, 4));", "g(g(4, 3), g(2, 1));"],
    [...EQUAL, "assert.equal(/* got */ a, b /* want */); // end", "expect(/* got */ a).toBe(b /* want */); // end"],
    ["f($A, $B)", "g($A, $B)", "f(\n  a, // one\n  b,\n);", "g(\n  a, // one\n  b,\n);"],
    ["$A.done($B)", "$A.then($B)", "a\r\n  .done(b)\r\n  .done(c);", "a\r\n  .then(b)\r\n  .then(c);"],
    [
      "if ($C) return;",
      "if ($C) {\n  return;\n}",
      "function f() {\r\n  if (a) return;\r\n}",
      "function f() {\r\n  if (a) {\r\n    return;\r\n  }\r\n}",
    ],
    ["if (!$C) $A; else $B;", "if ($C) $B; else $A;", "if (!a) { b(); } else c();", "if (a) c(); else { b(); }"],
    [
      "for (;;) { $$$B }",
      "while (true) { $$$B }",
      "for (;;) {\n  // why\n  a();\n  b();\n}",
      "while (true) {\n  // why\n  a();\n  b();\n}",
    ],
    [
      "var $A = require($B);",
      "import $A from $B;",
      "var a = require('a')\nvar b = require('b');",
      "import a from 'a'\nimport b from 'b';",
    ],
    [
      "import { $$$N } from $M;",
      "const { $$$N } = load($M);",
      "import { a, b } from 'm';",
      "const { a, b } = load('m');",
    ],
    ["log($$$A)", "", "a();\nlog(1);\nif (b) log();\nc = log();", "a();\nif (b) {}\nc = log();"],
    ["both($A, $B);", "one($A); one($B);", "if (x) both(1, 2);", "if (x) { one(1); one(2); }"],
    ["if (true) { $$$B }", "$$$B", "if (true) { a(); b(); }", "a(); b();"],
    ["function $F() { $$$B }", "const $F = () => { $$$B };", "function f() { g(); }", "const f = () => { g(); };"],
  ])("%s -> %s in %j", (pattern, replacement, code, expected) => {
    expect(rewrite(pattern, replacement, code, { unsafe: true }).output).toBe(expected);
  });
});

describe("safety", () => {
  it.each([
    ["sq($A)", "$A * $A", "sq(i++);", "run more often"],
    ["first($A, $B)", "$A", "first(a, b());", "be dropped"],
    ["first($A, $$$)", "$A", "first(a, b, c());", "be dropped"],
    ["$A && $A.b", "$A?.b", "f() && f().b;", "run less often"],
    ["eq($A, $B)", "is($B, $A)", "eq(f(), g());", "change places"],
    ["eq($A, $B)", "is($B, $A)", "eq(i, i++);", "change places"],
    ["or($A, $B)", "$A || $B", "or(a, b());", "another condition"],
    ["lazy($A)", "defer(() => $A)", "lazy(f());", "another time"],
    ["lazy($A)", "defer(function () { return $A; })", "lazy(this.a);", "another `this`"],
    ["add($L, $N)", "$L.map(x => x + $N)", "add(list, x);", "declaration of the replacement"],
    ["$A.size()", "count($A)", "a?.b.size();", "cut short"],
    [...EQUAL, "function f(expect) { assert.equal(1, 2); }", "local variable"],
  ])("withholds %s -> %s in %s", (pattern, replacement, code, reason) => {
    const { output, withheld } = rewrite(pattern, replacement, code);
    expect(output).toBe(code);
    expect(withheld).toMatchObject([{ kind: "unsafe", reason: expect.stringContaining(reason) }]);
    expect(rewrite(pattern, replacement, code, { unsafe: true }).output).not.toBe(code);
  });

  it.each([
    ["sq($A)", "$A * $A", "sq(a.b);", "a.b * a.b;"],
    ["eq($A, $B)", "is($B, $A)", "eq(f(), 3);", "is(3, f());"],
    [...EQUAL, "assert.equal(f(), g());", "expect(f()).toBe(g());"],
  ])("applies %s -> %s in %s", (pattern, replacement, code, expected) => {
    expect(rewrite(pattern, replacement, code).output).toBe(expected);
  });
});

describe("a replacement that matches its own pattern", () => {
  it.each([
    ["f($A)", "g(f($A))", "f(f(1)); f(2);", "g(f(g(f(1)))); g(f(2));"],
    ["eq($A, $B)", "eq($B, $A)", "eq(eq(1, 2), eq(3, eq(4, 5)));", "eq(eq(eq(5, 4), 3), eq(2, 1));"],
    ["f($$$A)", "f($$$A, 0)", "f(); f(f(1));", "f(0); f(f(1, 0), 0);"],
    ["f($A)", "f(f($A))", "f(f(1));", "f(f(f(f(1))));"],
    ["$A + $B", "$B + $A", "a + b + c;", "c + (b + a);"],
    ["$A.f()", "$A.f().g()", "a.f().f();", "a.f().g().f().g();"],
    ["stop();", "flush(); stop();", "stop();\nstop();", "flush(); stop();\nflush(); stop();"],
  ])("is applied once: %s -> %s", (pattern, replacement, code, expected) => {
    expect(rewrite(pattern, replacement, code, { unsafe: true }).output).toBe(expected);
  });

  it("is known again in a later run", () => {
    expect(rewrite("f($A)", "g(f($A))", "g(f(1));")).toMatchObject({ fixed: false, messages: [] });
  });

  it("is applied once beside other rules", () => {
    const { output } = rewrite("eq($A, $B)", "eq($B, $A)", "eq(Math.pow(a, 2), 1);", {
      rules: { "prefer-exponentiation-operator": "error" },
    });
    expect(output).toBe("eq(1, a ** 2);");
  });
});

it.each([
  ["f($A,, 1)", "g()", /pattern is not valid at column 6[^]*\n {7}\^$/],
  ["f($A", "g()", /pattern is not valid at column 5/],
  ["a) + (b", "g()", /pattern is not valid at column 2/],
  ["f($A)", "g(\n$B)", /replacement is not valid at line 2, column 1: .*\$B/],
  ["$$$A + 1", "g()", /column 1: \$\$\$A is a list/],
  ["$A", "g($A)", /match everything/],
  ["a(); b();", "g()", /column 6: a pattern is one/],
  ["", "g()", /empty/],
])("refuses %j -> %j with its position", (pattern, replacement, message) => {
  expect(() => rewriteRule({ pattern, replacement })).toThrow(message);
});
