import { migrated } from "./migrated.js";

const rewritten = async (text: string) => {
  const project = await migrated({
    ".eslintrc.json": {
      root: true,
      rules: { "no-undef": 2, quotes: [2, "single"], "no-restricted-globals": [2, "NaN"] },
    },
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

test("each code block of a Markdown file keeps its own comments, and HTML comments count too", async () => {
  const blocks =
    "```js\n/* eslint semi: 2 */\n```\n\n<!-- eslint semi: 1, valid-jsdoc: 2 -->\n```js\n/* eslint-env mocha */\nit;\n```\n";
  const { read } = await migrated({
    ".eslintrc.json": { root: true, plugins: ["md"], overrides: [{ files: "*.md", processor: "md/blocks" }] },
    "node_modules/eslint-plugin-md/index.js":
      "exports.processors = { blocks: { preprocess: () => [], postprocess: () => [] } };",
    "a.md": blocks,
  });
  expect(read("a.md")).toBe(blocks.replace(", valid-jsdoc: 2", "").replace("/* eslint-env mocha */\n", ""));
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
  expect(read("a.js")).toBe(
    '/*eslint no-param-reassign: [1, { "props": false }],\n  no-unused-vars: [1, { "caughtErrors": "none" }]*/',
  );
  expect(await lint()).toEqual({ "a.js": [] });
});
