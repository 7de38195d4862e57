import { installed, migrated } from "./migrated.js";

const rule = (body: string) =>
  `{ meta: { schema: [] }, create: context => ({ Program(node) { ${body}; context.report({ node, message: "!" }); } }) }`;

test("imports a current plugin plainly, and uses its own flat config where that is the same", async () => {
  const project = await migrated({
    ".eslintrc.json": { root: true, extends: ["plugin:@acme/same", "plugin:@acme/other"] },
    ...installed(
      "node_modules/@acme/eslint-plugin",
      `{ rules: { a: ${rule("")}, b: ${rule("")} }, configs: {
      same: { plugins: ["@acme"], rules: { "@acme/a": 2 } }, "flat/same": { rules: { "@acme/a": "error" } },
      other: { rules: { "@acme/b": 2 } }, "flat/other": { rules: {} },
    } }`,
    ),
    "a.js": "",
  });
  expect(await project.lint()).toEqual({ "a.js": ["@acme/a", "@acme/b"] });
  expect(project.text).toContain('acmePlugin.configs["flat/same"]');
  expect(project.text).not.toMatch(/flat\/other|FlatCompat|fixup/u);
});

test("wraps a plugin that calls removed methods, or whose rules are functions with options", async () => {
  const project = await migrated({
    ".eslintrc.json": { root: true, plugins: ["scope", "bare"], rules: { "scope/a": 2, "bare/a": [2, "text"] } },
    ...installed("node_modules/eslint-plugin-scope", `{ rules: { a: ${rule("context.getScope()")} } }`),
    ...installed(
      "node_modules/eslint-plugin-bare",
      "{ rules: { a: context => ({ Program(node) { context.report(node, context.options[0]); } }) } }",
    ),
    "a.js": "",
  });
  expect(await project.lint()).toEqual({ "a.js": ["scope/a", "bare/a"] });
});

test("a shareable config's plugins resolve from that config, and its patterns keep their meaning", async () => {
  const project = await migrated({
    ".eslintrc.json": { root: true, extends: "team" },
    ".eslintignore": "!.hooks\n",
    ...installed(
      "node_modules/eslint-config-team",
      `{
      plugins: ["inner"], ignorePatterns: ["vendor"], rules: { "inner/a": 2, "require-jsdoc": 2, "no-unused-vars": [2, { args: "none" }] },
      overrides: [{ files: ["test/**"], rules: { "inner/a": 0 } }],
    }`,
    ),
    ...installed(
      "node_modules/eslint-config-team/node_modules/eslint-plugin-inner",
      `{ rules: { a: ${rule("context.getFilename()")} } }`,
    ),
    "a.js": "try { a(); } catch (e) {}",
    "vendor/a.js": "",
    "test/a.js": "",
    "test/a.txt": "",
    ".hooks/a.js": "",
  });
  expect(await project.lint()).toEqual({ "a.js": ["inner/a"], "test/a.js": [], ".hooks/a.js": ["inner/a"] });
});

test("a package's own plugin is found from its folder, with its environments and processors", async () => {
  const project = await migrated({
    "app/.eslintrc.json": {
      root: true,
      plugins: ["doc"],
      env: { "doc/page": true },
      rules: { "no-undef": 2 },
      overrides: [{ files: "*.txt" }],
    },
    ...installed(
      "app/node_modules/eslint-plugin-doc",
      `{
      environments: { page: { globals: { title: false } } },
      processors: { ".txt": { preprocess: text => [text.slice(1)], postprocess: lists => lists.flat() } },
    }`,
    ),
    "app/a.txt": "#title(missing);",
  });
  expect(await project.lint()).toEqual({ "app/a.txt": ["no-undef"] });
});

const BAN = `context => ({ Identifier(node) { if (node.name === context.options[0]) context.report({ node, message: "no" }); } })`;

test("a rule without a schema keeps its options when FlatCompat registers its plugin", async () => {
  const config = `{ plugins: ["old"], env: { node: true }, rules: { "old/ban": [2, "x"] } }`;
  const { lint } = await migrated({
    ".eslintrc.json": { root: true, extends: "plugin:old/all" },
    ...installed(
      "node_modules/eslint-plugin-old",
      `{ rules: { ban: { create: ${BAN} } }, configs: { all: ${config} } }`,
    ),
    "a.js": "x;",
  });
  expect(await lint()).toEqual({ "a.js": ["old/ban"] });
});

test("the rules of --rulesdir become a plugin, in configs and in comments", async () => {
  const { lint, read } = await migrated({
    "package.json": { scripts: { lint: "eslint --rulesdir tools ." } },
    ".eslintrc.json": { root: true, ignorePatterns: ["tools"], rules: { ban: [2, "x"] } },
    "tools/ban.js": `module.exports = ${BAN};`,
    "a.js": "x;\nx; // eslint-disable-line ban",
    "b.js": '/* eslint ban: [2, "y"] */ x, y, y;',
    "c/.eslintrc.js": "module.exports = { rules: Object.assign({}, { ban: [1, 'z'] }) };",
    "c/c.js": "z;",
  });
  expect(await lint()).toEqual({ "a.js": ["local/ban"], "b.js": ["local/ban", "local/ban"], "c/c.js": ["local/ban"] });
  expect(read("package.json")).toContain('"eslint ."');
});
