import fs from "node:fs";
import { type Files, legacyProject } from "./migrated.js";

const OLD = {
  "package.json":
    '{\r\n\t"eslintIgnore": ["dist"],\r\n\t"scripts": { "lint": "eslint --ext .js ." },\r\n'
    + '\t"eslintConfig": { "root": true, "env": { "node": true } }\r\n}\r\n',
  "lib/.eslintrc.yml": "rules: { no-undef: 2, prefer-exponentiation-operator: 2 }\nenv: { es2020: true }",
  "lib/a.js": "/* eslint-env mocha */\nit(Math.pow(2, 3));\n",
  "dist/a.js": "Math.pow(2, 3);\n",
};

test("migrates, says what to install, and can be undone", () => {
  const project = legacyProject(OLD);
  const before = project.snapshot();
  const { status, stdout } = project.run(["migrate"]);
  expect(stdout).toMatch(/^1 file: same/u);
  expect(stdout).toMatch(/npm install --save-dev "eslint@\^10\.0\.0" "globals@\^17/u);
  expect(status).toBe(0);
  expect(project.read("package.json")).toBe('{\r\n\t"scripts": { "lint": "eslint ." }\r\n}\r\n');
  expect(project.exists("lib/.eslintrc.yml")).toBe(false);
  project.run(["undo"]);
  expect(project.snapshot()).toEqual(before);
});

test("--diff writes nothing, and its patch does the same as the run", () => {
  const [patched, written] = [legacyProject(OLD), legacyProject(OLD)];
  const { status, stdoutBytes } = patched.run(["migrate", "--diff"]);
  expect([status, patched.exists("eslint.config.mjs")]).toEqual([1, false]);
  patched.git(["apply", "--whitespace=nowarn"], { input: stdoutBytes });
  written.run(["migrate"]);
  expect(patched.snapshot()).toEqual(written.snapshot());
});

test("--keep leaves the old files for --verify, and a flat config is replaced only with --force", () => {
  const project = legacyProject({
    "app/.eslintrc": "root: true",
    "app/a.js": "",
    "app/eslint.config.js": "module.exports = [];",
  });
  expect(project.run(["migrate", "app"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(project.run(["migrate", "app", "--verify"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("ecmaVersion was 5, is 2026"),
  });
  expect(project.run(["migrate", "app", "--force", "--keep"]).status).toBe(0);
  expect([project.exists("app/.eslintrc"), project.exists("app/eslint.config.js")]).toEqual([true, false]);
  expect(project.run(["migrate", "app", "--verify"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 file: same"),
  });
});

test("after --keep, --verify compares with the scripts and comments as they were", () => {
  const project = legacyProject({
    "package.json": { scripts: { lint: "eslint --ext .js,.jsx --env node --ignore-path .gitignore ." } },
    ".gitignore": "dist",
    ".eslintrc": "root: true",
    "a.jsx": "/* eslint-env es6 */\nnew Map();",
  });
  project.run(["migrate", "--keep"]);
  expect([project.read("a.jsx"), project.read("package.json")]).not.toContainEqual(expect.stringContaining("env"));
  expect(project.run(["migrate", "--verify"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 file: same"),
  });
  project.write({ "eslint.config.mjs": project.read("eslint.config.mjs").replace("{js,jsx}", "js") });
  expect(project.run(["migrate", "--verify"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no longer linted"),
  });
});

test("where the proof fails, only the new config is written", () => {
  const project = legacyProject({ ...OLD, "src/.eslintrc.json": { rules: { "no-such-rule": 1 } }, "src/a.js": "" });
  const before = project.snapshot();
  expect(project.run(["migrate"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("rule no-such-rule does not exist"),
  });
  expect(project.snapshot()).toEqual({ ...before, "eslint.config.mjs": expect.any(String) });
});

test.skipIf(process.platform === "win32")("--install runs the project's package manager", () => {
  const project = legacyProject({
    ".eslintrc": "root: true",
    "pnpm-lock.yaml": "",
    "bin/pnpm": '#!/bin/sh\necho "$@" > called',
  });
  fs.chmodSync(project.path("bin/pnpm"), 0o755);
  expect(project.run(["migrate", "--install"], { env: { PATH: project.path("bin") } }).status).toBe(0);
  expect(project.read("called")).toBe("add --save-dev eslint@^10.0.0\n");
});

test.each<[Files, RegExp]>([
  [{}, /There is no eslintrc/u],
  [
    { "a/.eslintrc.json": { plugins: ["gone"] } },
    /a\/\.eslintrc\.json: the plugin eslint-plugin-gone is not installed/u,
  ],
  [{ ".eslintrc.json": { extends: "gone" } }, /\.eslintrc\.json: it extends "gone", which cannot be found/u],
  [{ ".eslintrc.json": { parser: "gone" } }, /parser 'gone' declared in '\.eslintrc\.json'/u],
  [
    { ".eslintrc.json": { extends: "./b.json" }, "b.json": { extends: "./.eslintrc.json" } },
    /circle: \.eslintrc\.json -> b\.json -> \.eslintrc\.json/u,
  ],
  [{ ".eslintrc.yml": "rules: [" }, /\.eslintrc\.yml cannot be read: /u],
  [{ ".eslintrc.json": '\uFEFF// a\r\n{\r\n  "root": true,\r\n}' }, /\.eslintrc\.json cannot be read: .* on line 4\./u],
  [{ ".eslintrc.json": '{\n  "root":\n  yes\n}' }, /\.eslintrc\.json cannot be read: .*"root": yes/u],
  [{ ".eslintrc.js": "throw new Error('no');" }, /\.eslintrc\.js cannot be read: no/u],
  [{ ".eslintrc.json": { rule: {} } }, /\.eslintrc\.json is invalid.*"rule"/u],
  [{ ".eslintrc.json": { env: { nod: true } } }, /\.eslintrc\.json.*"nod" is unknown/u],
  [
    { ".eslintrc.json": {}, "package.json": { scripts: { lint: "eslint --rulesdir gone ." } } },
    /gone with --rulesdir/u,
  ],
])("bad input %# gets one line, and nothing is written", (files, message) => {
  const project = legacyProject(files);
  const before = project.snapshot();
  const { status, stderr } = project.run(["migrate"]);
  expect(stderr).toMatch(message);
  expect([status, stderr.trim().split("\n").length, project.snapshot()]).toEqual([2, 1, before]);
});
