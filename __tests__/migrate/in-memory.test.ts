import fs from "node:fs";
import { coreRules } from "../../api/core-rules.js";
import { convertInMemory } from "../../migrations/eslintrc/convert-in-memory.js";
import { inTerminal } from "../support/terminal.js";
import { installed, legacyProject } from "./migrated.js";

const OLD = {
  "package.json": { eslintIgnore: ["dist"], eslintConfig: { root: true, env: { node: true } } },
  "lib/.eslintrc.yml": "rules: { no-undef: 2, prefer-exponentiation-operator: 2 }\nenv: { es2020: true }",
  "lib/a.js": "/* eslint-env mocha */\nit(Math.pow(2, 3));\n",
  "dist/a.js": "Math.pow(2, 3);\n",
};
const FIXED = { "lib/a.js": "/* eslint-env mocha */\nit(2 ** 3);\n" };

test("fix works from the eslintrc", () => {
  const project = legacyProject(OLD);
  const before = project.snapshot();
  expect(project.run(["fix"])).toMatchObject({ status: 0, stderr: expect.stringContaining("Using package.json") });
  expect(project.snapshot()).toEqual({ ...before, ...FIXED });
});

test.skipIf(process.platform === "win32")("review works from the eslintrc", async () => {
  const project = legacyProject(OLD);
  const before = project.snapshot();
  const terminal = inTerminal(project, ["review"]);
  expect(await terminal.waitFor()).toContain("it(2 ** 3);");
  await terminal.finish("y");
  expect(project.snapshot()).toEqual({ ...before, ...FIXED });
});

test("the conversion reads no source file", () => {
  const project = legacyProject(OLD);
  const read = vi.spyOn(fs, "statSync");
  convertInMemory(project.root, coreRules);
  const paths = read.mock.calls.map(([file]) => file);
  read.mockRestore();
  expect(paths).toContain(project.path("lib/.eslintrc.yml"));
  expect(paths).not.toContain(project.path("lib/a.js"));
});

test("eslint-env comments still decide how their file is parsed, and bring a plugin's globals", () => {
  const project = legacyProject({
    ".eslintrc.json": { root: true, plugins: ["app"], rules: { "no-undef": 2 } },
    ...installed("node_modules/eslint-plugin-app", "{ environments: { page: { globals: { App: false } } } }"),
    "a.js": "/* eslint-env es6, node, app/page */ if (App) return () => new Map();",
    "b.js": "() => 1;",
    "notes.txt": "/* eslint-env es6 */ !",
  });
  const results = JSON.parse(project.run(["check", "-f", "json"]).stdout);
  expect(results.map(({ filePath, messages }) => [filePath, messages.length])).toEqual([
    [project.path("a.js"), 0],
    [project.path("b.js"), 1],
  ]);
});

test("under an eslintrc, a bare severity in a comment still resets the rule's options", () => {
  const project = legacyProject({
    ".eslintrc.yml":
      "{ root: true, env: { es6: true }, rules: { arrow-spacing: [2, { before: false, after: false }] } }",
    "a.js": "/* eslint arrow-spacing: 2 */ a=>b;",
  });
  project.run(["fix"]);
  expect(project.read("a.js")).toBe("/* eslint arrow-spacing: 2 */ a => b;");
});

test("rules borrowed from ESLint 8 get no option that it does not know", () => {
  const project = legacyProject({
    ".eslintrc.json": { root: true, extends: "eslint:recommended" },
    "node_modules/eslint/package.json": { name: "eslint", version: "8.57.1" },
  });
  const configs = convertInMemory(project.root, { get: () => "unavailable", names: () => [] });
  expect(Object.assign({}, ...configs.slice(0, 2).map(({ rules }) => rules))).toEqual({
    "no-constant-condition": ["off", {}],
    "no-inner-declarations": ["off", "functions"],
    "no-shadow-restricted-names": ["off"],
    "no-unused-vars": ["off", { caughtErrors: "none" }],
  });
});
