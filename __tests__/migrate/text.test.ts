import { emptyFiles, migrated } from "./migrated.js";

const NOTES = ["top", "root", "env", "node", "rule", "beside", "override", "files", "ignored", "end"].map(name => `note:${name}`);

const COMMENTED = {
  ".eslintrc.json": `// note:top
    { "root": true, // note:root
      /* note:env */ "env": { "node": true /* note:node */ },
      "ignorePatterns": ["dist" // note:ignored
      ],
      "rules": {
        // note:rule
        "semi": 2 // note:beside
      },
      "overrides": [ /* note:override */ { "files": ["a.js" /* note:files */], "rules": { "semi": 0 } }]
      // note:end
    }`,
  ".eslintrc.yml": [
    "# note:top", "root: true # note:root", "# note:env", "env:", "  node: true # note:node",
    "ignorePatterns:", "  - dist # note:ignored", "rules:",
    "  # note:rule", "  semi: 2 # note:beside", "overrides:", "  # note:override",
    "  - files: [a.js] # note:files", "    rules: { semi: 0 }", "# note:end",
  ].join("\r\n"),
  ".eslintrc.js": `// note:top
    "use strict";
    module.exports = { root: true, // note:root
      /* note:env */ env: { node: true /* note:node */ }, ignorePatterns: [/* note:ignored */ "dist"],
      rules: {
        /** note:rule */
        semi: 2, // note:beside
      },
      overrides: [ /* note:override */ { files: ["a.js" /* note:files */], rules: { semi: 0 } }],
    };
    // note:end`,
};

test.each(Object.entries(COMMENTED))("the comments of %s come along, each once", async (name, text) => {
  const project = await migrated({ [name]: text });
  expect(project.text.match(/note:\w+/gu)!.sort()).toEqual(NOTES.toSorted());
  expect(project.text).toMatch(/\/\/ note:rule\n\s+semi: 2, \/\/ note:beside/u);
});

test("names, patterns and comments stay text", async () => {
  const odd = "a'\"`${b}*/\\\u2028throw 1";
  const project = await migrated({
    ".eslintrc.json": `/* x\nthrow 1 */ {"root": true, "settings": ${JSON.stringify({ [odd]: odd })}}`,
    ".eslintignore": "# x\rthrow 1\u2028throw 2\nit's\n",
    "o'dd `${a}`/.eslintrc.yml": "# */ throw 1\nrules: { semi: 2 }",
    "o'dd `${a}`/a.js": "a", ...emptyFiles("it's/a.js"),
  });
  expect(await project.lint()).toEqual({ "o'dd `${a}`/a.js": ["semi"] });
  expect((await project.configFor("a.js")).settings).toEqual({ [odd]: odd });
});

test("a config in a legacy code page keeps the values that ESLint read, with a notice", async () => {
  const project = await migrated({ ".eslintrc.json": Buffer.from('{ "root": true, "settings": { "a": "é" } }', "latin1") });
  expect((await project.configFor("a.js")).settings).toEqual({ a: "\uFFFD" });
  expect(project.migration.notices).toEqual([expect.stringContaining(".eslintrc.json is not UTF-8")]);
});

describe("a JavaScript config", () => {
  test("keeps its constants and conditions, beside another's of the same names", async () => {
    const project = await migrated({
      ".eslintrc.js": `const level = process.env.MIGRATE_CI ? "error" : "warn";
        const TESTS = ["**/*.spec.js"];
        module.exports = { root: true, rules: { "no-unused-vars": [level, { args: "none" }] },
          overrides: [{ files: TESTS, rules: { semi: level } }] };`,
      "lib/.eslintrc.cjs": `const path = require("path");
        const { level } = require("./level.json");
        module.exports = { settings: { here: path.basename(__dirname), level } };`,
      "lib/level.json": { level: 7 },
    });
    expect(project.text).toContain('"no-unused-vars": [level, { args: "none", caughtErrors: "none" }]');
    expect(project.text).toContain("files: TESTS");
    expect(project.migration.proof.variants).toEqual(["MIGRATE_CI=1"]);
    expect((await project.configFor("lib/a.js")).settings).toEqual({ here: "lib", level: 7 });
  });

  test("that is built up step by step needs no FlatCompat", async () => {
    const { text } = await migrated({ ".eslintrc.js": `const config = { root: true, rules: {}, overrides: [] };
      if (process.env.MIGRATE_CI) {
        config.rules.semi = 2;
        config.overrides.push({ files: "*.spec.js", env: { mocha: true } });
      }
      module.exports = config;` });
    expect(text).toMatch(/rules\.semi = 2;\s+overrides\.push\(\{[^]*"\*\*\/\*\.spec\.js"[^]*globals\.mocha/u);
    expect(text).not.toContain("FlatCompat");
  });

  test("gets what it needs only under another environment in blocks that apply only then", async () => {
    const { text } = await migrated({
      ".eslintrc.js": `const overrides = process.env.MIGRATE_CI ? [{ files: "bin/**", env: { browser: false } }] : [];
        module.exports = { root: true, env: { browser: true }, overrides };`,
      "lib/.eslintrc.js": `module.exports = { ignorePatterns: process.env.MIGRATE_CI ? [] : ["draft"] };`,
      ...emptyFiles("draft/a.js", "lib/draft/a.js"),
    });
    expect(text).toMatch(/\.\.\.\(process\.env\.MIGRATE_CI \? \[\n[^]*without\(globals\.browser\)/u);
  });

  test("whose structure is computed is converted when it loads, and what it requires stays", async () => {
    const project = await migrated({
      ".eslintrc.js": "module.exports = { root: true, rules: { semi: 2 } };",
      "lib/.eslintrc.js": `module.exports = { ...require("../.eslintrc.js"), extends: [] };
        if (process.env.MIGRATE_CI) module.exports.extends.push("eslint:recommended");`,
      "lib/a.js": "a",
    });
    expect(await project.lint()).toEqual({ "lib/a.js": ["semi"] });
    expect([project.exists(".eslintrc.js"), project.exists("lib/.eslintrc.js")]).toEqual([true, false]);
  });
});

describe("comments in source files", () => {
  const rewritten = async (text: string) => {
    const project = await migrated({
      ".eslintrc.json": { root: true, rules: { "no-undef": 2, quotes: [2, "single"], "no-restricted-globals": [2, "NaN"] } },
      "a.js": text,
    });
    return [project.read("a.js"), (await project.lint())["a.js"]];
  };

  test.each([
    ["/* eslint-env mocha */\nit(it, other);", "/* global it */\nit(it, other);", ["no-undef"]],
    ["\uFEFF/* eslint-env jest */\r\n\r\nvar a;\r\n", "\uFEFFvar a;\r\n", []],
    ["/* eslint-env worker, es6 */\nonmessage = () => {};", "onmessage = () => {};", []],
    ['/* eslint quotes: 1 -- why */\n"a";', '/* eslint quotes: [1, "double"] -- why */\n"a";', []],
    ["/* eslint no-restricted-globals: 2 */\nNaN;", '/* eslint no-restricted-globals: "off" */\nNaN;', []],
    ["/* eslint semi: 0 */\n/* eslint semi: 2, valid-jsdoc: 2 */\n1", "/* eslint semi: 2 */\n1", ["semi"]],
    [
      "a; // eslint-disable-line valid-jsdoc\nb; // eslint-disable-line require-jsdoc, no-undef",
      "a;\nb; // eslint-disable-line no-undef",
      ["no-undef"],
    ],
    [
      "'/* eslint valid-jsdoc: 2 */'; // eslint-disable-line semi",
      "'/* eslint valid-jsdoc: 2 */'; // eslint-disable-line semi",
      [],
    ],
  ])("%j", async (before, after, findings) => {
    expect(await rewritten(before)).toEqual([after, findings]);
  });
});

test.each(["{ root: true, rules: base.rules }", "{ ...base, root: true }"])("required settings keep their meaning: %s", async body => {
  const { lint } = await migrated({
    ".eslintrc.js": `const base = require("./base.json");\nmodule.exports = ${body};`,
    "base.json": { rules: { "no-unused-vars": [2, { args: "none" }], "valid-jsdoc": 2 } },
    "a.js": "var a; try {} catch (error) {}",
  });
  expect(await lint()).toEqual({ "a.js": ["no-unused-vars"] });
});

test("follows an environment variable under another name, and imports what is taken from Node's modules", async () => {
  const { text, migration } = await migrated({
    ".eslintrc.js": `/* eslint-env node */
const { join: pathOf } = require("path");
const { MIGRATE_A, MIGRATE_B: b } = process.env;
const c = process.env.MIGRATE_C || "";
module.exports = { root: true, settings: { dir: pathOf("a") }, rules: { semi: MIGRATE_A || b === "x" || c === "y" ? 2 : 1 } };`,
  });
  expect(migration.proof.variants.sort()).toEqual(["MIGRATE_A=1", "MIGRATE_B=x", "MIGRATE_C=y"]);
  expect(text).toContain('import { join as pathOf } from "node:path";');
  expect(text).not.toContain("eslint-env");
});

test.each([
  [".eslintrc.json", '{ "root": true, "rules": { "id-denylist": [2, "é"] } }'],
  [".eslintrc.yml", "root: true\nrules: { id-denylist: [2, é] }"],
  [".eslintrc.js", 'module.exports = { root: true, rules: { "id-denylist": [2, "é"] } };'],
])("%s may be in UTF-16", async (name, text) => {
  const { lint } = await migrated({ [name]: Buffer.from(`\uFEFF${text}`, "utf16le"), "a.js": "var é;" });
  expect(await lint()).toEqual({ "a.js": ["id-denylist"] });
});

test("each code block of a Markdown file keeps its own comments, and HTML comments count too", async () => {
  const blocks = "```js\n/* eslint semi: 2 */\n```\n\n<!-- eslint semi: 1, valid-jsdoc: 2 -->\n```js\n/* eslint-env mocha */\nit;\n```\n";
  const { read } = await migrated({
    ".eslintrc.json": { root: true, plugins: ["md"], overrides: [{ files: "*.md", processor: "md/blocks" }] },
    "node_modules/eslint-plugin-md/index.js": "exports.processors = { blocks: { preprocess: () => [], postprocess: () => [] } };",
    "a.md": blocks,
  });
  expect(read("a.md")).toBe(blocks.replace(", valid-jsdoc: 2", "").replace("/* eslint-env mocha */\n", ""));
});

test("severities with capitals work wherever they come from", async () => {
  const { lint } = await migrated({
    ".eslintrc.js": 'const LOUD = "ERROR";\nmodule.exports = { root: true, extends: "loud", rules: { semi: [LOUD, "always"] } };',
    "node_modules/eslint-config-loud/index.js": 'exports.rules = { "no-undef": "Warn" };',
    "a.js": "f()",
  });
  expect(await lint()).toEqual({ "a.js": ["no-undef", "semi"] });
});

test("an eslint-env comment in a string counted too, and stays as it is", async () => {
  const text = "it('/* eslint-env mocha */');";
  const { lint, read } = await migrated({ ".eslintrc.json": { root: true, rules: { "no-undef": 2 } }, "a.js": text });
  expect([await lint(), read("a.js")]).toEqual([{ "a.js": [] }, text]);
});

test("a comment that grows keeps its padding and stays within max-len", async () => {
  const rules = { "max-len": 2, "no-param-reassign": [2, { props: true }], "no-unused-vars": [2, "local"] };
  const { lint, read } = await migrated({
    ".eslintrc.json": { root: true, rules },
    "a.js": "/*eslint no-param-reassign: 1, no-unused-vars: 1*/",
  });
  expect(read("a.js")).toBe('/*eslint no-param-reassign: [1, { "props": false }],\n  no-unused-vars: [1, { "caughtErrors": "none" }]*/');
  expect(await lint()).toEqual({ "a.js": [] });
});

test("a correction does not freeze a condition in a file that the config requires", async () => {
  const { text, migration } = await migrated({
    ".eslintrc.js": 'module.exports = require("./base");',
    "base.js": 'module.exports = { root: true, rules: { "no-unused-vars": [process.env.MIGRATE_CI ? 2 : 1, "local"] } };',
  });
  expect(migration.proof.variants).toEqual(["MIGRATE_CI=1"]);
  expect(text).toMatch(/process\.env\.MIGRATE_CI \? \[[^]*"error", \{ vars: "local", caughtErrors: "none"/u);
});

test("a computed setting stays code when it gets an old default", async () => {
  const { text, lint } = await migrated({
    ".eslintrc.js": `const unused = [process.env.MIGRATE_CI ? 2 : 1, { args: "none" }];
      module.exports = { root: true, rules: { "no-unused-vars": unused } };`,
    "a.js": "try {} catch (error) {}",
  });
  expect(text).toContain('"no-unused-vars": withDefaults(unused, 1, { caughtErrors: "none" }),\n    },\n  },\n]);');
  expect(await lint()).toEqual({ "a.js": [] });
});
