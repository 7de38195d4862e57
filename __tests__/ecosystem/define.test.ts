import { spawnSync } from "node:child_process";
import { Linter as ESLintLinter } from "eslint";
import { Linter, defineConfig, definePlugin } from "../../api/index.js";
import { placesOf, reporting } from "../support/places.js";
import { REPOSITORY } from "../support/temp-project.js";

const meta = { name: "eslint-plugin-shop", version: "1.0.0" };
const plugin = definePlugin({
  meta,
  rules: { "no-names": reporting("Identifier") },
  processors: { upper: { preprocess: text => [text.slice(1)], postprocess: lists => lists.flat() } },
  configs: {
    recommended: { rules: { "no-names": "warn", "no-debugger": "error" } },
    text: [{ ignores: ["skipped.txt"] }, { files: ["**/*.txt"], processor: "upper", rules: { "no-names": "error" } }],
  },
});

describe.each([
  ["fixpoint", Linter],
  ["ESLint", ESLintLinter],
])("a defined plugin in %s", (_name, Class) => {
  it("is brought along by its configs, whose names get its prefix", () => {
    expect(placesOf(new Class().verify("a; debugger;", [plugin.configs.recommended]))).toEqual([
      "1:1 shop/no-names 1",
      "1:4 no-debugger 2",
    ]);
    expect(placesOf(new Class().verify("#a", plugin.configs.text, "a.txt"))).toEqual(["1:1 shop/no-names 2"]);
    expect(new Class().verify("#a", plugin.configs.text, "skipped.txt")).toMatchObject([{ ruleId: null }]);
  });

  it("can be extended under another name", () => {
    const config = defineConfig({ files: ["*.js"], plugins: { store: plugin }, extends: ["store/recommended"] });
    expect(placesOf(new Class().verify("a;", config, "a.js"))).toEqual(["1:1 store/no-names 1"]);
  });
});

it.each([
  ["@acme/eslint-plugin", "@acme"],
  ["@acme/eslint-plugin-shop", "@acme/shop"],
  ["shop", "shop"],
])("the prefix of %s is %s", (name, namespace) => {
  expect(definePlugin({ meta: { name, version: "1.0.0" } }).meta.namespace).toBe(namespace);
});

it("definePlugin refuses a missing `meta` and a mistyped rule", () => {
  expect(() => definePlugin({ rules: {} })).toThrow("definePlugin needs `meta`");
  expect(() => definePlugin({ meta, rules: plugin.rules, configs: { all: { rules: { "no-name": 2 } } } })).toThrow(
    'Did you mean "no-names"?',
  );
});

it("types a plugin author's code as fixtures/plugin-types expects", () => {
  const args = ["node_modules/typescript/bin/tsc", "-p", "fixtures/plugin-types"];
  expect(spawnSync(process.execPath, args, { cwd: REPOSITORY, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "",
  });
});
