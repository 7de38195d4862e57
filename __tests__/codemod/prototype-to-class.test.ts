import { migrateAndRun } from "../support/migrate-and-run.js";

const convert = (files, only?) =>
  migrateAndRun("prototype-to-class", typeof files === "string" ? { "main.js": files } : files, only);
const BASE = "function A(x) { this.x = x; }\nA.prototype.f = function () { return this.x; };\n";
const LINK = "B.prototype = Object.create(A.prototype);\nB.prototype.constructor = B;\n";

it("writes classes as a person would", async () => {
  const { read } = await convert(`var util = require('util');

/** A shape. */
function Shape(name) {
    this.name = name;
}

Shape.prototype.sides = 0;

/**
 * Says what it is.
 */
Shape.prototype.describe = function (end) {
    return \`\${this.name}
\` + end;
}; // short

Shape.of = function (name) {
    return new Shape(name);
};

var Square = function () {
    Shape.call(this, 'square');
};
// Squares are shapes.
util.inherits(Square, Shape);

Square.prototype.describe = function () {
    return Shape.prototype.describe.apply(this, arguments) + this.sides;
};

console.log(new Square().describe('!'), Shape.of('a').name);
`);
  expect(read("main.js")).toBe(`var util = require('util');

/** A shape. */
class Shape {
    constructor(name) {
        this.name = name;
    }

    /**
     * Says what it is.
     */
    describe(end) {
        return \`\${this.name}
\` + end;
    } // short

    static of(name) {
        return new Shape(name);
    }
}

Shape.prototype.sides = 0;

// Squares are shapes.
class Square extends Shape {
    constructor() {
        super('square');
    }

    describe() {
        return super.describe(...arguments) + this.sides;
    }
}

console.log(new Square().describe('!'), Shape.of('a').name);
`);
});

it("takes a prototype literal apart, and keeps tabs and CRLF", async () => {
  const lines = text => text.replaceAll("\n", "\r\n");
  const { read } = await convert(
    lines(
      "function A() {}\nA.prototype = {\n\tconstructor: A,\n\t// shared\n\tlist: [],\n\tget size() {\n\t\treturn this.list.length;\n\t},\n};\nconsole.log(new A().size);\n",
    ),
  );
  expect(read("main.js")).toBe(
    lines(
      "class A {\n\tget size() {\n\t\treturn this.list.length;\n\t}\n}\n// shared\nA.prototype.list = [];\nconsole.log(new A().size);\n",
    ),
  );
});

it.each([
  [
    "an export above it",
    `module.exports = A;\n${BASE}console.log(new module.exports(1).f());`,
    /^class A[^]*\}\n\nmodule.exports = A;\n/,
  ],
  [
    "an export in its declaration",
    "var A = exports.A = function () {};\nA.prototype.f = function () {};\nconsole.log(new exports.A().f());",
    /\}\n\nexports.A = A;/,
  ],
  [
    "a default constructor",
    `${BASE}function B() { A.apply(this, arguments); }\n${LINK}console.log(new B(1).f());`,
    /class B extends A \{\}/,
  ],
  [
    "a method that is constructed",
    `${BASE}A.prototype.make = function () {};\nconsole.log(new (new A().make)());`,
    /\}\nA.prototype.make =/,
  ],
  [
    "a method that names itself",
    `${BASE}A.prototype.g = function go(n) { return n && go(n - 1); };\nconsole.log(new A().g(2));`,
    /\}\nA.prototype.g =/,
  ],
  [
    "a sloppy method",
    `${BASE}A.prototype.g = function () { leak = 1; return 010; };\nconsole.log(new A().g());`,
    /\}\nA.prototype.g =/,
  ],
  [
    "a method that is set twice",
    `${BASE}var old = A.prototype.f;\nA.prototype.f = function () { return old.call(this) + 1; };\nconsole.log(new A(1).f());`,
    /^class/,
  ],
  [
    "a mixin before a method",
    `${BASE}Object.assign(A.prototype, { g: () => 1 });\nA.prototype.g = function () { return 2; };\nconsole.log(new A().g());`,
    /^class/,
  ],
  ["a use between methods", `${BASE}console.log(typeof new A().g);\nA.prototype.g = function () {};`, /^class/],
  [
    "no semicolons",
    "function A() {}\nvar n = 1\nA.prototype.f = function () {};\n[n].forEach(x => console.log(x))",
    /^class/,
  ],
  [
    "a class inside a function",
    `var A = (function () {\n${BASE}return A;\n})();\nconsole.log(new A(1).f());`,
    /class A/,
  ],
])("copes with %s", async (_, code, expected) => {
  expect((await convert(code)).read("main.js")).toMatch(expected);
});

it.each([
  [`${BASE}console.log(A(1));`, "called without `new`"],
  [`${BASE}var alias = { make: A };\nfor (var k in alias) console.log(alias[k](1));`, "called without `new`"],
  [`${BASE}var o = {};\nA.apply(o, [1]);\nconsole.log(o);`, "through `.apply`"],
  [`${BASE}console.log([1].map(A));`, "handed to map()"],
  [`${BASE}var a = new A(1);\na.constructor(2);\nconsole.log(a.x);`, "called without `new`"],
  ["function A() { if (!(this instanceof A)) return new A(); }\nA.prototype.f = function () {};", "this instanceof"],
  [`console.log(new A(1).x);\n${BASE}`, "not hoisted"],
  [`start();\n${BASE}function start() { console.log(new A(1).x); }`, "not hoisted"],
  [
    "function A(x) { x = 2; this.x = arguments[0]; }\nA.prototype.f = function () {};\nconsole.log(new A(1).x);",
    "strict",
  ],
  [
    "function A() { this.g = (function () { return typeof this; })(); }\nA.prototype.f = function () {};\nconsole.log(new A().g);",
    "strict",
  ],
  [`${BASE}for (var key in new A(1)) console.log(key);`, "not enumerable"],
  [`${BASE}function list(o) { for (var key in o) console.log(key); }\nvar a = new A(1);\nlist(a);`, "not enumerable"],
  [`${BASE}console.log(Object.assign({}, A.prototype));`, "not enumerable"],
  [`${BASE}function make() { return new A(1); }\nfor (var key in make()) console.log(key);`, "not enumerable"],
  [`${BASE}var get = () => A;\nconsole.log(get()(1));`, "called without `new`"],
  [`${BASE}console.log(Object.keys(A.prototype));`, "not enumerable"],
  [`${BASE}A.prototype = { g: function () {} };\nconsole.log(new A().f);`, "before its prototype is replaced"],
  [`${BASE}function B() { this.y = 1; A.call(this); }\n${LINK}console.log(new B());`, "`this` before"],
  [`${BASE}function B(x) { if (x) A.call(this); }\n${LINK}console.log(new B());`, "exactly once"],
  [
    "function B() {}\nB.prototype = Object.create(Array.prototype);\nconsole.log(Array.isArray(new B()));",
    "real Array",
  ],
  [`function B() { A.call(this); }\n${LINK}${BASE}console.log(new B().f());`, "may not be ready"],
  [
    `function A() { return {}; }\nA.prototype.f = function () {};\nfunction B() { A.call(this); }\n${LINK}console.log(new B().f);`,
    "returns a value",
  ],
  ["function A() {}\nA.prototype = { f: function () {} };\nconsole.log(new A().constructor.name);", "`constructor`"],
])("leaves %j", async (code, reason) => {
  const { read, reasons } = await convert(code);
  expect(reasons).toContain(reason);
  expect(read("main.js")).toBe(code);
});

describe("across files", () => {
  const parent = `${BASE}module.exports = A;\n`;
  const child = `var A = require("./a");\nfunction B() { A.call(this, 1); }\n${LINK}console.log(new B().f());\n`;

  it("converts a parent together with its children", async () => {
    const { read, units } = await convert({ "a.js": parent, "main.js": child });
    expect([read("a.js"), read("main.js")]).toEqual([
      expect.stringContaining("class A {"),
      expect.stringContaining("class B extends A {"),
    ]);
    expect(units.map(({ changes }) => changes.length)).toEqual([2]);
  });

  it("leaves a parent whose child is not among the files given", async () => {
    const { read, reasons } = await convert({ "a.js": parent, "main.js": child }, ["a.js"]);
    expect(read("a.js")).toBe(parent);
    expect(reasons).toContain("main.js:2");
  });

  it.each([
    {
      "index.js": 'exports.Shape = require("./a");',
      "main.js": 'const { Shape: S } = require("./");\nconsole.log(S(1));',
    },
    { "main.js": 'var dir = ".";\nconsole.log(require(dir + "/a").call({}, 1));' },
    { "main.mjs": 'import A from "./a.js";\nconsole.log(A.call({}, 1));' },
  ])("sees a call without new in %j", async files => {
    expect((await convert({ "a.js": parent, ...files })).read("a.js")).toBe(parent);
  });
});
