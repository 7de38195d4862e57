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
    "# note:top", "root: true # note:root", "# note:env", "env:", "  node: true # note:node", "ignorePatterns:", "  - dist # note:ignored", "rules:",
    "  # note:rule", "  semi: 2 # note:beside", "overrides:", "  # note:override", "  - files: [a.js] # note:files", "    rules: { semi: 0 }", "# note:end",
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
        module.exports = { root: true, rules: { "no-unused-vars": [level, { args: "none" }] }, overrides: [{ files: TESTS, rules: { semi: level } }] };`,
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
