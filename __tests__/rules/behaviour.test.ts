import { format } from "node:util";
import { runInNewContext } from "node:vm";
import { Linter } from "../../api/linter.js";

function printedBy(code, sourceType) {
  const lines = [];
  const log = (...values) => lines.push(format(...values));
  runInNewContext(sourceType === "script" ? code : `(function () {${code}\n})()`, { log, console: { log } });
  return lines;
}

function fixed(setting, code, sourceType) {
  const [rule, ...options] = [setting].flat();
  const config = [{ languageOptions: { sourceType }, rules: { [rule]: ["error", ...options] } }];
  expect(new Linter().verify(code, config)).toContainEqual(expect.objectContaining({ ruleId: rule }));
  const result = new Linter().verifyAndFix(code, config);
  expect(printedBy(result.output, sourceType)).toEqual(printedBy(code, sourceType));
  return result;
}

const each = (setting, ...programs) => programs.map(code => [setting, code]);
const MONEY = "const money = { valueOf() { return 5; } };";
const COUNTED =
  "let reads = 0; const box = {}; Object.defineProperty(globalThis, 'current', { get() { reads++; return box; } });";

const TRAPS = [
  ...each(
    "prefer-arrow-callback",
    "function use(give) { return give(function () {}); } log(use(Kind => new Kind()));",
    "function build(Kind) { return new Kind(); } const api = { make: build }; log(api.make(function () {}));",
    "function outer(...all) { return inner(...all); } function inner(Kind) { return new Kind(); } log(outer(function () {}));",
    "function outer() { return inner.apply(null, arguments); } function inner(Kind) { return new Kind(); } log(outer(function () {}));",
    "class A { constructor(Kind) { this.a = new Kind(); } } class B extends A { constructor() { super(function () {}); } } log(new B());",
    "const A = class { constructor(Kind) { this.a = new Kind(); } }; class B extends A {} log(new B(function () {}));",
    "class A { #kind; set(Kind) { this.#kind = Kind; return new this.#kind(); } } log(new A().set(function () {}));",
    "const all = []; all.push(function () {}); function build(Kind) { return new Kind(); } log([...all].filter(Boolean).map(build));",
    "const table = {}; function define(key, Kind) { table[key] = Kind; } define('a', function () {}); log(new table.a());",
    "const builder = () => Kind => new Kind(); log(builder()(function () {}));",
    "function test(f) { return 'prototype' in f; } log(test(function () {}));",
    "function test(f) { return f.hasOwnProperty('prototype'); } log(test(function () {}));",
    "function title(f) { return f.name; } log(title(function () {}.bind(this)));",
    "function on({ name }) { return name; } log(on(function save() {}));",
    "function on(f) { log(f); } on(function save() {});",
  ),
  ...each(
    "object-shorthand",
    "const all = { make: function () {} }; let Kind; ({ make: Kind } = all); log(new Kind());",
    "const all = { make: function () {} }; const copy = { ...all }; for (const key in copy) log(new copy[key]());",
    "const key = 'make'; const all = { [key]: function () {} }; log(new all.make());",
    "const all = { make: function () {}, run(key) { return new this[key](); } }; log(all.run('make'));",
    "const all = { make: function (n) { return n && new arguments.callee(0); } }; log(all.make(1));",
    "const all = Object.defineProperty({}, 'Kind', { value: function () {} }); log(new all.Kind());",
    "const list = [1]; list.constructor = { [Symbol.species]: function () {} }; log(list.map(String)[0]);",
  ),
  ...each(
    "prefer-template",
    "const list = [1, 2]; log(list + `-${list.pop()}`);",
    `${MONEY} const box = { length: money }; log('a' + box.length);`,
    "const f = () => 1; Object.defineProperty(f, 'valueOf', { value: () => 2 }); log('a' + f);",
    `${MONEY} const user = { name: 'a' }; user.name = money; log('a' + user.name);`,
    `${MONEY} const user = { name: 'a' }; [user.name] = [money]; log('a' + user.name);`,
    `${MONEY} const user = { name: 'a', set() { this.name = money; } }; user.set(); log('a' + user.name);`,
    `${MONEY} const list = ['a']; list.push(money); for (const item of list) log('a' + item);`,
    `${MONEY} const list = ['a', 'b']; list.forEach((item, i, all) => { all[1] = money; log('a' + item); });`,
    `${MONEY} ['a', 'b'].forEach((item, i, all) => { all[1] = money; log('a' + item); });`,
    `${MONEY} const [first = money] = []; log('a' + first);`,
  ),
  ...each(
    "prefer-exponentiation-operator",
    "function power(a, b) { try { return Math.pow(a, b); } catch { return 'no'; } } log(power(2, 3), power(2n, 3n));",
    "with ({ Math: { pow: () => 0 } }) log(Math.pow(2, 3));",
  ),
  ...each(
    "prefer-object-spread",
    'log(Object.assign({}, JSON.parse(\'{"__proto__": {"a": 1}}\')).a);',
    "let n = 0; const source = { get a() { return ++n; } }; log(Object.assign({}, source, { n }));",
    "const copy = Object.assign({}, { read() { return super.a; } }); Object.setPrototypeOf(copy, { a: 1 }); log(copy.read());",
  ),
  ...each(
    "no-var",
    ...[
      "+money",
      "1 * [money][0]",
      "`${[money]}`",
      "({})[money]",
      "money in {}",
      "Math.abs(money)",
      "new Error(money).message",
      "total += money",
    ].map(
      use =>
        `const money = { valueOf: () => late, toString: () => String(late) }; let total = 0; log(${use}); var late = 1;`,
    ),
    "const list = { *[Symbol.iterator]() { yield late; } }; const set = new Set(list); var late = 1; log(set.size);",
    "class Even { static [Symbol.hasInstance]() { return late; } } const is = 2 instanceof Even; var late = 1; log(is);",
    "const box = { get a() { return late; } }; const copy = Object.assign({}, box); var late = 1; log(copy);",
    "const box = { get a() { return late; } }, key = 'a'; const value = box[key]; var late = 1; log(value);",
    "Object.defineProperty(globalThis, 'current', { get() { return late; } }); const value = current; var late = 1; log(value);",
  ),
  ...each(
    "logical-assignment-operators",
    `${COUNTED} current.a || (current.a = 1); log(reads);`,
    "(function own() { 'use strict'; try { own = own || 1; } catch { log('threw'); } })();",
  ),
  ...each(
    ["logical-assignment-operators", "always", { enforceForIfStatements: true }],
    `${COUNTED} if (current === null || current === undefined) current = 1; log(reads);`,
  ),
  ...each(
    "no-regex-spaces",
    "const gap = /a  b/; log(`${gap}`);",
    "const textOf = pattern => pattern.source; log(textOf(/a  b/));",
  ),
  ...each("no-extra-bind", "const run = function () {}.bind(null); console.log(run);"),
  ...each("no-undef-init", "with ({ undefined: 1 }) { let a = undefined; log(a); }"),
  ...each("eqeqeq", "const box = { length: '1' }; const size = box.length; log(size == 1);"),
  ...each("prefer-const", "let run; (run) = function () {}; log(run.name);"),
  ...each(["strict", "global"], "'use\\x20strict'; 'use strict'; log((function () { return this; })() === undefined);"),
];

const PLAIN = [
  ...each(
    "prefer-template",
    "for (const word of ['a', 'b']) log('word: ' + word);",
    "const words = ['a', 'b']; log(words.map(word => word + '!'), 'first: ' + words[0]);",
    "const user = { name: 'a', age: 3 }; log(user.name + ' is ' + user.age);",
    "const [a, b] = [1, 2]; const { c } = { c: 3 }; log(a + '-' + b + '-' + c);",
    "for (const key of Object.keys({ a: 1 })) log('key: ' + key);",
  ),
  ...each(
    "prefer-arrow-callback",
    "class Tag { constructor(name) { this.name = name; } } log(['a'].map(function (name) { return new Tag(name); }));",
  ),
  ...each(
    "object-shorthand",
    "const all = { Kind: class {}, run: function () { return 1; } }; log(new all.Kind(), all.run());",
  ),
  ...each("prefer-exponentiation-operator", "const square = n => Math.pow(n, 2); log([3].map(square), 1n);"),
  ...each("prefer-object-spread", "const box = { get a() { return 1; } }; log(Object.assign({}, box, { b: 2 }));"),
  ...each("no-regex-spaces", "const gap = /a  b/; console.log(gap.test('a  b'), 'a  b'.replace(gap, ''));"),
];

describe("a default fix", () => {
  it.each(TRAPS)("of %s keeps the behaviour of: %s", (setting, code) => {
    expect(fixed(setting, code, "commonjs").withheld.filter(({ kind }) => kind === "broken")).toEqual([]);
  });

  it.each(PLAIN)("of %s is made in: %s", (setting, code) =>
    expect(fixed(setting, code, "commonjs").messages).toEqual([]),
  );

  it.each(["//# debugId=1", "//= require jquery", "/*::type A = 1*/", "/*@cc_on @*/"])(
    "leaves %s as its tool wants it",
    comment => {
      expect(fixed("spaced-comment", comment, "commonjs").output).toBe(comment);
    },
  );

  it("leaves a global `let`, which another script may assign to", () => {
    const code = "let count = 0; new Function('count++')(); log(count);";
    expect(fixed("prefer-const", code, "script").withheld).toMatchObject([{ kind: "unsafe" }]);
  });
});
