import { planMigration } from "../../api/migrate.js";
import { legacyProject, migrated } from "./migrated.js";

test("a child beats its parent's overrides, and a bare severity keeps the options", async () => {
  const project = await migrated({
    ".eslintrc.json": {
      root: true,
      rules: { quotes: [2, "single"] },
      overrides: [{ files: "*.spec.js", rules: { semi: 2 } }],
    },
    "test/.eslintrc": "rules: { semi: 0, quotes: Warn }",
  });
  expect((await project.configFor("a.spec.js")).rules).toMatchObject({ semi: [2], quotes: [2, "single"] });
  expect((await project.configFor("test/a.spec.js")).rules).toMatchObject({ semi: [0], quotes: [1, "single"] });
});

test("the default is an ES5 script, and env.node allows a top-level return", async () => {
  const project = await migrated({
    ".eslintrc.json": { root: true, overrides: [{ files: "bin/**", env: { node: true } }] },
    "sloppy.js": "with (a) b = 010;",
    "new.js": "let a;",
    "bin/a.js": "return;",
  });
  expect(await project.lint()).toEqual({
    "sloppy.js": [],
    "new.js": [expect.stringContaining("Parsing error")],
    "bin/a.js": [],
  });
});

test("explicit globals beat a later env, and env: false removes only its own share", async () => {
  const project = await migrated({
    ".eslintrc.json": {
      root: true,
      env: { node: true },
      globals: { alert: "off" },
      rules: { "no-undef": 2 },
      overrides: [{ files: "web/**", env: { browser: true, node: false } }],
    },
    "web/off.js": "alert();",
    "web/node.js": "process.exit();",
    "web/both.js": "console.log(window);",
  });
  expect(await project.lint()).toEqual({ "web/off.js": ["no-undef"], "web/node.js": ["no-undef"], "web/both.js": [] });
});

test("pins only the drifted globals that the project uses", async () => {
  const project = await migrated({
    ".eslintrc.json": {
      root: true,
      env: { node: true },
      parserOptions: { ecmaVersion: 2020 },
      rules: { "no-undef": 2 },
    },
    "a.js": "navigator.x(Promise); const localStorage = a => a.WebSocket;",
  });
  expect(await project.lint()).toEqual({ "a.js": ["no-undef", "no-undef"] });
  expect(project.text).not.toMatch(/localStorage|WebSocket/u);
});

test("a pin also holds for a later file that no override matches", async () => {
  const project = await migrated({
    ".eslintrc.json": {
      root: true,
      env: { node: true },
      rules: { "no-undef": 2 },
      overrides: [{ files: "web.js", env: { browser: true } }],
    },
    "web.js": "navigator.go();",
  });
  project.write({ "later.js": "navigator.go();" });
  expect(await project.lint()).toEqual({ "web.js": [], "later.js": ["no-undef"] });
});

test("configs above the folder are taken in, and stay", async () => {
  const project = legacyProject({
    ".eslintrc.json": {
      root: true,
      ignorePatterns: ["/apps/web/gen"],
      overrides: [{ files: ["apps/*/src/**", "other/**"], rules: { semi: 2 } }],
    },
    "apps/web/.eslintrc.json": { rules: { curly: 2 } },
  });
  const { proof, config, changes } = await planMigration(project.path("apps/web"));
  expect(proof.differences).toEqual([]);
  expect(config.after).toMatch(/globalIgnores\(\["gen"\][^]*files: \["src\/\*\*"\]/u);
  expect(changes.map(change => change.path)).toEqual([project.path("apps/web/.eslintrc.json")]);
});

test("arrays in settings merge by index", async () => {
  const project = await migrated({
    ".eslintrc.json": { root: true, settings: { a: { list: [1, 2] } } },
    "x/.eslintrc.json": { settings: { a: { list: [3] } } },
  });
  expect((await project.configFor("x/a.js")).settings).toEqual({ a: { list: [3, 2] } });
});

test("eslint:recommended and the rules' defaults stay those of ESLint 8", async () => {
  const project = await migrated({
    ".eslintrc.json": {
      root: true,
      extends: "eslint:recommended",
      env: { es2022: true },
      overrides: [{ files: "b.js", rules: { "no-unused-vars": [2, "local"] } }],
    },
    "a.js": "try { Map(); } catch (e) { Set();; } while (true) { (class { static {} }); }",
    "b.js": "var top; try { Map(); } catch (e) { Set(); }",
  });
  expect(await project.lint()).toEqual({ "a.js": ["no-extra-semi", "no-constant-condition"], "b.js": [] });
});

test("a removed or drifted rule is a notice, not a difference", async () => {
  const project = await migrated({
    ".eslintrc.json": { root: true, rules: { "valid-jsdoc": [2, {}], radix: 2 } },
    "a.js": "",
  });
  expect(await project.lint()).toEqual({ "a.js": [] });
  expect(project.migration.proof.notices).toEqual([
    expect.stringContaining("valid-jsdoc was removed"),
    expect.stringContaining("radix has changed"),
  ]);
});

test("a file that several configs extend is written once", async () => {
  const project = await migrated({
    "base.yml": "rules: { semi: 2 }",
    "a/.eslintrc.json": { root: true, extends: "../base.yml" },
    "b/.eslintrc.json": { root: true, extends: "../base.yml" },
    "a/a.js": "a",
    "b/a.js": "a",
  });
  expect(await project.lint()).toEqual({ "a/a.js": ["semi"], "b/a.js": ["semi"] });
  expect(project.text.match(/semi/gu)).toHaveLength(1);
});
