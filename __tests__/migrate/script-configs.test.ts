import { emptyFiles, migrated } from "./migrated.js";

test("a JavaScript config keeps its constants and conditions, beside another's of the same names", async () => {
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

test("a JavaScript config that is built up step by step needs no FlatCompat", async () => {
  const { text } = await migrated({
    ".eslintrc.js": `const config = { root: true, rules: {}, overrides: [] };
    if (process.env.MIGRATE_CI) {
      config.rules.semi = 2;
      config.overrides.push({ files: "*.spec.js", env: { mocha: true } });
    }
    module.exports = config;`,
  });
  expect(text).toMatch(/rules\.semi = 2;\s+overrides\.push\(\{[^]*"\*\*\/\*\.spec\.js"[^]*globals\.mocha/u);
  expect(text).not.toContain("FlatCompat");
});

test("a JavaScript config gets what it needs only under another environment in blocks that apply only then", async () => {
  const { text } = await migrated({
    ".eslintrc.js": `const overrides = process.env.MIGRATE_CI ? [{ files: "bin/**", env: { browser: false } }] : [];
      module.exports = { root: true, env: { browser: true }, overrides };`,
    "lib/.eslintrc.js": `module.exports = { ignorePatterns: process.env.MIGRATE_CI ? [] : ["draft"] };`,
    ...emptyFiles("draft/a.js", "lib/draft/a.js"),
  });
  expect(text).toMatch(/\.\.\.\(process\.env\.MIGRATE_CI \? \[\n[^]*without\(globals\.browser\)/u);
});

test("a JavaScript config whose structure is computed is converted when it loads, and what it requires stays", async () => {
  const project = await migrated({
    ".eslintrc.js": "module.exports = { root: true, rules: { semi: 2 } };",
    "lib/.eslintrc.js": `module.exports = { ...require("../.eslintrc.js"), extends: [] };
      if (process.env.MIGRATE_CI) module.exports.extends.push("eslint:recommended");`,
    "lib/a.js": "a",
  });
  expect(await project.lint()).toEqual({ "lib/a.js": ["semi"] });
  expect([project.exists(".eslintrc.js"), project.exists("lib/.eslintrc.js")]).toEqual([true, false]);
});

test.each(["{ root: true, rules: base.rules }", "{ ...base, root: true }"])(
  "required settings keep their meaning: %s",
  async body => {
    const { lint } = await migrated({
      ".eslintrc.js": `const base = require("./base.json");\nmodule.exports = ${body};`,
      "base.json": { rules: { "no-unused-vars": [2, { args: "none" }], "valid-jsdoc": 2 } },
      "a.js": "var a; try {} catch (error) {}",
    });
    expect(await lint()).toEqual({ "a.js": ["no-unused-vars"] });
  },
);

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

test("severities with capitals work wherever they come from", async () => {
  const { lint } = await migrated({
    ".eslintrc.js":
      'const LOUD = "ERROR";\nmodule.exports = { root: true, extends: "loud", rules: { semi: [LOUD, "always"] } };',
    "node_modules/eslint-config-loud/index.js": 'exports.rules = { "no-undef": "Warn" };',
    "a.js": "f()",
  });
  expect(await lint()).toEqual({ "a.js": ["no-undef", "semi"] });
});

test("a correction does not freeze a condition in a file that the config requires", async () => {
  const { text, migration } = await migrated({
    ".eslintrc.js": 'module.exports = require("./base");',
    "base.js":
      'module.exports = { root: true, rules: { "no-unused-vars": [process.env.MIGRATE_CI ? 2 : 1, "local"] } };',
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
