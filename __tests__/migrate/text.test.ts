import { emptyFiles, migrated } from "./migrated.js";

const NOTES = ["top", "root", "env", "node", "rule", "beside", "override", "files", "ignored", "end"].map(
  name => `note:${name}`,
);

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
    "# note:top",
    "root: true # note:root",
    "# note:env",
    "env:",
    "  node: true # note:node",
    "ignorePatterns:",
    "  - dist # note:ignored",
    "rules:",
    "  # note:rule",
    "  semi: 2 # note:beside",
    "overrides:",
    "  # note:override",
    "  - files: [a.js] # note:files",
    "    rules: { semi: 0 }",
    "# note:end",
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
    "o'dd `${a}`/a.js": "a",
    ...emptyFiles("it's/a.js"),
  });
  expect(await project.lint()).toEqual({ "o'dd `${a}`/a.js": ["semi"] });
  expect((await project.configFor("a.js")).settings).toEqual({ [odd]: odd });
});

test("a config in a legacy code page keeps the values that ESLint read, with a notice", async () => {
  const project = await migrated({
    ".eslintrc.json": Buffer.from('{ "root": true, "settings": { "a": "é" } }', "latin1"),
  });
  expect((await project.configFor("a.js")).settings).toEqual({ a: "\uFFFD" });
  expect(project.migration.notices).toEqual([expect.stringContaining(".eslintrc.json is not UTF-8")]);
});

test.each([
  [".eslintrc.json", '// é\n{ "root": true }'],
  [".eslintrc.yml", "# é\nroot: true"],
  [".eslintrc.js", "// é\nmodule.exports = { root: true };"],
])("a comment in a legacy code page gets the notice too, in %s", async (name, text) => {
  const { migration } = await migrated({ [name]: Buffer.from(text, "latin1") });
  expect(migration.notices).toEqual([expect.stringContaining(`${name} is not UTF-8`)]);
});

test.each([
  [".eslintrc.json", '{ "root": true, "rules": { "id-denylist": [2, "é"] } }'],
  [".eslintrc.yml", "root: true\nrules: { id-denylist: [2, é] }"],
  [".eslintrc.js", 'module.exports = { root: true, rules: { "id-denylist": [2, "é"] } };'],
])("%s may be in UTF-16", async (name, text) => {
  const { lint } = await migrated({ [name]: Buffer.from(`\uFEFF${text}`, "utf16le"), "a.js": "var é;" });
  expect(await lint()).toEqual({ "a.js": ["id-denylist"] });
});
