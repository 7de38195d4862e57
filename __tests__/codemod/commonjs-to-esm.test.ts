import { migrateAndRun } from "../support/migrate-and-run.js";

const convert = (files, only?) =>
  migrateAndRun("commonjs-to-esm", { "package.json": '{\n  "name": "app"\n}\n', ...files }, only);
const SHOW = 'const a = require("./a");\nconsole.log(a);\n';
const PLAIN = { "plain.js": "exports.n = 1;\n", "other.js": 'console.log(require("./plain").n);\n' };

it("converts a project as a person would", async () => {
  const { snapshot, reasons } = await convert({
    "main.js": `#!/usr/bin/env node
'use strict';

var fs = require('fs'), // files
    sep = require('path').sep,
    limit = 2,
    math = require('./lib/math');
const { shout, quiet: whisper } = require('./lib/text');
const Shop = require('./lib');
const data = require('./data');

if (require.main === module) {
  console.log(math.twice(limit), shout('a'), whisper('B'), new Shop().size, Shop.open, data.n, sep, fs.existsSync(__dirname + '/lib'));
}
`,
    "lib/math.js":
      "exports.ONE = 1;\n\n/** Doubles. */\nexports.twice = function (n) {\n  return 2 * n * exports.ONE;\n};\n",
    "lib/text.js":
      "const shout = s => s.toUpperCase()\nconst lower = s => s.toLowerCase()\nmodule.exports = { shout, quiet: lower }\n",
    "lib/index.js":
      'class Shop {\r\n  size = 1;\r\n}\r\nmodule.exports = Shop;\r\nmodule.exports.open = require("./math").ONE;\r\n',
    "data.json": '{ "n": 1 }',
  });
  expect(reasons).toBe("");
  expect(snapshot()).toEqual({
    "main.js":
      `#!/usr/bin/env node
import fs from 'fs'; // files
import { sep } from 'path';
var limit = 2;
import * as math from './lib/math.js';
import { shout, quiet as whisper } from './lib/text.js';
import Shop from './lib/index.js';
import data from './data.json' with { type: 'json' };
`.replace(
        "node\n",
        `node
import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
const isMain = process.argv[1] !== undefined && require.resolve(process.argv[1]) === import.meta.filename;

`,
      )
      + `
if (isMain) {
  console.log(math.twice(limit), shout('a'), whisper('B'), new Shop().size, Shop.open, data.n, sep, fs.existsSync(import.meta.dirname + '/lib'));
}
`,
    "lib/math.js": "export const ONE = 1;\n\n/** Doubles. */\nexport function twice(n) {\n  return 2 * n * ONE;\n}\n",
    "lib/text.js":
      "const shout = s => s.toUpperCase()\nconst lower = s => s.toLowerCase()\nexport { shout, lower as quiet }\n",
    "lib/index.js":
      'class Shop {\r\n  size = 1;\r\n}\r\nexport default Shop;\r\nimport * as math from "./math.js";\r\nShop.open = math.ONE;\r\n',
    "data.json": '{ "n": 1 }',
    "package.json": '{\n  "name": "app",\n  "type": "module"\n}\n',
  });
});

it.each([
  [
    "an object that is used whole",
    "exports.b = 1;\nexports.a = 2;\n",
    SHOW,
    "const a = {};\n\na.b = 1;\na.a = 2;\n\nexport default a;\n",
  ],
  [
    "an export that changes",
    "exports.n = 0;\nexports.up = () => exports.n++;\n",
    'const a = require("./a");\na.up();\nconsole.log(a.n);',
    /export default/,
  ],
  [
    "an export that an importer sets",
    "exports.n = 0;\n",
    'const a = require("./a");\na.n = 1;\nconsole.log(a.n);',
    /export default/,
  ],
  [
    "a method that uses this",
    "exports.up = function () { return this.n = 1; };\n",
    'console.log(require("./a").up());',
    /export default/,
  ],
  [
    "a name that is not exported",
    "exports.n = 0;\n",
    'const { m } = require("./a");\nconsole.log(m);',
    /export default/,
  ],
  [
    "a reserved or taken name",
    "const n = 1;\nexports.n = n + 1;\nexports.delete = 3;\n",
    'const a = require("./a");\nconsole.log(a.n, a.delete);',
    /as delete/,
  ],
  [
    "a variable that changes later",
    "let n = 1;\nmodule.exports = { n };\nn++;\n",
    'console.log(require("./a").n);',
    /export default \{ n \}/,
  ],
  [
    "a function",
    "module.exports = function go() { return 1; };\n",
    'console.log(require("./a")());',
    "export default function go() { return 1; }\n",
  ],
  ["a function that is called at once", "module.exports = function () { return 1; }();\n", SHOW, /^const a = function/],
  [
    "a chain",
    "var app = exports = module.exports = {};\nexports.n = 1;\n",
    SHOW,
    "var app = {};\nexport default app;\napp.n = 1;\n",
  ],
  ["a re-export", 'module.exports = require("os").EOL;\n', SHOW, 'import os from "os";\nexport default os.EOL;\n'],
  ["a shorthand", "module.exports = Object.keys({ __filename });\n", SHOW, /__filename: import.meta.filename/],
  [
    "a require that is reassigned",
    "module.exports = 1;\n",
    'let a = require("./a");\na++;\nconsole.log(a);',
    "export default 1;\n",
  ],
])("converts %s", async (_, code, main, expected) => {
  const { read, reasons } = await convert({ "a.js": code, "main.js": main });
  expect(reasons).toBe("");
  expect(read("a.js")).toEqual(typeof expected === "string" ? expected : expect.stringMatching(expected));
});

it.each([
  ["if (true) module.exports = 1;", "on a condition"],
  ["module.exports = 1;\nmodule.exports = 2;", "more than once"],
  ["module.exports = {};\nexports.lost = 1;", "replaces"],
  ["this.n = 1;", "`this` at its top level"],
  ["exports.n = 1;\nreturn;", "not valid as an ES module"],
  ["exports.n = 010;", "not valid as an ES module"],
  ["leak = 1;\nexports.n = leak;", "without a declaration"],
  ["const o = Object.freeze({});\no.n = 1;\nexports.o = o;", "read-only"],
  ["if (true) { function f() {} }\nexports.n = f();", "outside the block"],
  ['if (typeof module === "object") exports.n = 1;', "typeof module"],
  ["exports.n = typeof require.cache;", "require.cache"],
  ['exports.n = 1;\nexports.m = require("./b");', "cycle"],
])("leaves %j as .cjs, and says why", async (code, reason) => {
  const { read, exists, reasons } = await convert({
    "a.js": code,
    "b.js": 'module.exports = require("./a").n;',
    "main.js": SHOW,
  });
  expect(reasons).toContain(reason);
  expect([exists("a.js"), exists("a.cjs")]).toEqual([false, true]);
  expect(read("main.js")).toContain('import a from "./a.cjs";');
});

it("keeps the order of side effects", async () => {
  const { read, reasons } = await convert({
    "main.js":
      'process.env.MODE = "x";\nconst a = require("./a");\nconst { n } = require("./plain");\nconsole.log(a, n);\n',
    "a.js": "module.exports = process.env.MODE;\n",
    ...PLAIN,
  });
  expect(reasons).toContain("would run before the code on line 1");
  expect(read("main.js")).toContain('const a = require("./a.cjs");\nimport { n } from "./plain.js";');
});

it("keeps a lazy require lazy, and what it loads CommonJS", async () => {
  const { read } = await convert({
    "main.js":
      'console.log(1);\nsetTimeout(() => require("./a"));\ntry { require("not-there"); } catch { console.log(2); }\n',
    "a.js": 'console.log(require("./b"));\n',
    "b.js": "module.exports = 3;\n",
  });
  expect(read("a.cjs")).toBe('console.log(require("./b.cjs"));\n');
});

it("keeps the names of files that are loaded by a computed name", async () => {
  const { read } = await convert({
    "main.js": 'for (const name of ["a"]) console.log(require("./plugins/" + name));\n',
    "plugins/a.js": "module.exports = 1;\n",
  });
  expect(JSON.parse(read("plugins/package.json"))).toEqual({ type: "commonjs" });
  expect(read("main.js")).toContain("createRequire");
});

it("takes a wholly computed name to mean the files that a string names, or that nothing else loads", async () => {
  const { read, reasons } = await convert({
    "main.js":
      'const { n } = require("./plain");\nconst a = require("./a");\nfor (const name of ["./a"]) console.log(require(name) === a, n);\n',
    "a.js": "module.exports = {};\n",
    "plain.js": PLAIN["plain.js"],
  });
  expect(reasons).toContain("may load it by a computed name");
  expect(read("plain.mjs")).toBe("export const n = 1;\n");
});

it("uses .mjs where files outside the run keep the package CommonJS", async () => {
  const manifest = '{ "scripts": { "start": "node ./main.js --fast" } }';
  const { read, reasons } = await convert(
    { "package.json": manifest, "main.js": SHOW, "a.js": "module.exports = 1;\n", ...PLAIN },
    ["main.js", "a.js", "plain.js"],
  );
  expect(read("main.mjs")).toContain('"./a.mjs"');
  expect(read("package.json")).toBe(manifest.replace("main.js", "main.mjs"));
  expect(reasons).toContain("other.js requires it");
});

it("leaves the files above one that asks who loaded it", async () => {
  const { reasons } = await convert({ "main.js": SHOW, "a.js": "module.exports = !module.parent;\n", ...PLAIN });
  expect(reasons).toContain("a.js reads `module.parent`");
});

it("imports packages by names that import can find", async () => {
  const { read } = await convert({
    "main.js":
      'const { n } = require("old");\nconst part = require("old/part");\nconst dual = require("dual");\nconsole.log(n, part, dual);\n',
    "node_modules/old/index.js": "module.exports = Object.fromEntries([['n', 1]]);",
    "node_modules/old/part.js": "module.exports = 2;",
    "node_modules/dual/package.json": '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
    "node_modules/dual/a.cjs": "module.exports = 3;",
  });
  expect(read("main.js")).toContain(
    'import old from "old";\nconst { n } = old;\nimport part from "old/part.js";\nconst dual = require("dual");',
  );
});

it("serves the ES modules that already import a file", async () => {
  const { read } = await convert({
    "main.mjs": 'import a from "./a.js";\nimport { n } from "./plain.js";\nconsole.log(a, n);\n',
    "a.js": "exports.n = 1;\n",
    ...PLAIN,
  });
  expect([read("a.js"), read("plain.js")]).toEqual([
    expect.stringContaining("export default"),
    "export const n = 1;\n",
  ]);
});
