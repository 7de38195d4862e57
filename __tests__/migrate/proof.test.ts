import path from "node:path";
import { planMigration, verifyMigration } from "../../api/migrate.js";
import { type Files, installed, legacyProject } from "./migrated.js";

const OLD = {
  ".eslintrc.json": {
    root: true,
    env: { node: true },
    parserOptions: { ecmaVersion: 2020, ecmaFeatures: { jsx: true } },
    settings: { team: "a" },
    ignorePatterns: ["dist"],
    plugins: ["old"],
    rules: { "no-unused-vars": [2, { args: "none" }], "old/a": 2 },
    overrides: [{ files: "*.spec.js", rules: { semi: 2 } }],
  },
  ...installed(
    "node_modules/eslint-plugin-old",
    "{ rules: { a: { meta: { schema: [] }, create: context => context.getScope() } } }",
  ),
  "a.js": "navigator.go();",
};

async function causesOf(files: Files) {
  const { differences } = await verifyMigration(legacyProject(files).root);
  return differences.map(({ cause }) => cause);
}

const generated = async (files: Files) => (await planMigration(legacyProject(files).root)).config.after!;
let faithful: Promise<string> | undefined;
const faithfulText = () => (faithful ??= generated(OLD));

test("holds for the generated config, with neither ESLint nor its helpers installed", async () => {
  expect(await causesOf({ ...OLD, "eslint.config.mjs": await faithfulText() })).toEqual([]);
});

test.each([
  ['"**/.*",', "", "newly linted"],
  ['"**/dist"', '"dist"', "newly linted"],
  ['"**/dist"', '"**/dist", "a.js"', "no longer linted"],
  ['files: ["**/*.spec.js"]', 'files: ["*.spec.js"]', "rule semi was 'error', is 'off'"],
  [', caughtErrors: "none"', "", "rule no-unused-vars was"],
  ['navigator: "off",', "", "global navigator was 'off', is 'readonly'"],
  ["...globals.node,", "", "global process was 'readonly', is 'off'"],
  ["ecmaVersion: 2020", "ecmaVersion: 2022", "ecmaVersion was 2020, is 2022"],
  ['sourceType: "commonjs"', "parser: { parse() {} }", "parser was the default, is a custom one"],
  ['"commonjs"', '"module"', "sourceType was 'commonjs', is 'module'"],
  ["jsx: true", "jsx: false", "parserOptions.ecmaFeatures was { jsx: true }, is not set"],
  ['team: "a"', 'team: "b"', "settings.team was 'a', is 'b'"],
  ['name: "project",', "processor: { preprocess() {} },", "processor was the default"],
  ['Directives: "off"', "Directives: true", "linterOptions.reportUnusedDisableDirectives was 'off', is 'warn'"],
  ["fixupPluginRules(oldPlugin)", "oldPlugin", 'plugin "old" calls methods'],
  ["old: fixup", "other: fixup", 'no plugin "old"'],
  ["export default", "throw new Error('no'); export default", "does not load: no"],
])("fails when %s becomes %s", async (from, to, cause) => {
  const text = await faithfulText();
  expect(text).toContain(from);
  expect(await causesOf({ ...OLD, "eslint.config.mjs": text.replace(from, to) })).toContainEqual(
    expect.stringContaining(cause),
  );
});

test("models ESLint's defaults, not fixpoint's, and names a made-up path where no file shows the difference", async () => {
  const project = legacyProject({
    ".eslintrc.json": { root: true, overrides: [{ files: "*.ts" }] },
    "eslint.config.cjs": `module.exports = [{ ignores: ["**/.*", "**/*.[cm]js"] },
      { languageOptions: { ecmaVersion: 5, sourceType: "script" }, linterOptions: { reportUnusedDisableDirectives: 0 } }];`,
  });
  const [{ cause, files, probes }, ...others] = (await verifyMigration(project.root)).differences;
  expect([cause, files, path.extname(probes[0]), others]).toEqual(["no longer linted", [], ".ts", []]);
});

test("finds a condition that was frozen at today's value", async () => {
  const frozen = await generated({ ".eslintrc.json": { root: true, rules: { semi: 1 } } });
  const old = {
    ".eslintrc.js": "module.exports = { root: true, rules: { semi: process.env.MIGRATE_MODE === 'strict' ? 2 : 1 } };",
  };
  expect(await causesOf({ ...old, "eslint.config.mjs": frozen })).toEqual([
    "with MIGRATE_MODE=strict, rule semi was 'error', is 'warn'",
  ]);
  expect(process.env.MIGRATE_MODE).toBeUndefined();
});

test("finds comments that ESLint 10 reads differently", async () => {
  const old = { ".eslintrc.json": { root: true, rules: { quotes: [2, "single"] } } };
  const sources = {
    "a.js": "/* eslint-env es6 */",
    "b.js": "/* eslint quotes: 1 */",
    "c.js": "// eslint-disable-line valid-jsdoc",
  };
  expect(await causesOf({ ...old, ...sources, "eslint.config.mjs": await generated(old) })).toEqual([
    "ecmaVersion was 2015, is 5",
    "an eslint-env comment is now an error",
    "a comment set quotes to 'warn', and now sets it to [ 'warn', 'single' ]",
    "a comment names the removed rule valid-jsdoc, which is now an error",
  ]);
});

test("says that JSX tags now count as uses", async () => {
  const config = { root: true, parserOptions: { ecmaFeatures: { jsx: true } }, rules: { "no-undef": 2 } };
  const { proof } = await planMigration(legacyProject({ ".eslintrc.json": config, "a.js": "<A />;" }).root);
  expect([proof.differences, proof.notices]).toEqual([[], [expect.stringContaining("JSX tag")]]);
});
