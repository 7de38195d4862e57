import { emptyFiles, migrated } from "./migrated.js";

const lintedIn = async (files: Parameters<typeof migrated>[0]) =>
  Object.keys(await (await migrated(files)).lint()).sort();

test("lints .js and what an override names, but no dotfiles, .mjs or .cjs", async () => {
  expect(
    await lintedIn({
      ".eslintrc.json": {
        root: true,
        overrides: [{ files: ["*.jsx"] }, { files: ["tools/**/*.cjs"], excludedFiles: ["tools/old/**"] }],
      },
      ...emptyFiles(
        "a.js",
        "a.jsx",
        "a.mjs",
        "a.cjs",
        ".a.js",
        ".cache/a.js",
        "tools/a.cjs",
        "tools/.a.cjs",
        "tools/old/a.cjs",
      ),
    }),
  ).toEqual(["a.js", "a.jsx", "tools/a.cjs"]);
});

test("an override that ends in a wildcard adds no files", async () => {
  const project = await migrated({
    ".eslintrc.json": {
      root: true,
      overrides: [
        { files: ["*.test.*"], rules: { semi: 2 } },
        { files: ["*.ts", "bin/**"], rules: { curly: 2 } },
      ],
    },
    ...emptyFiles("a.test.json", "a.ts", "bin/a.md"),
    "a.test.js": "a\n",
  });
  expect(await project.lint()).toEqual({ "a.test.js": ["semi"] });
});

test("nor does it add the files that another override excludes", async () => {
  expect(
    await lintedIn({
      ".eslintrc.json": {
        root: true,
        overrides: [
          { files: "*.jsx", excludedFiles: "old/**" },
          { files: "*.test.*", rules: { semi: 2 } },
        ],
      },
      ...emptyFiles("a.test.jsx", "old/a.test.jsx"),
    }),
  ).toEqual(["a.test.jsx"]);
});

test("a negation brings back no file type that was not linted there", async () => {
  expect(
    await lintedIn({
      ".eslintrc.json": { root: true, ignorePatterns: ["!.*"], overrides: [{ files: "tools/*.cjs" }] },
      ...emptyFiles(".a.js", ".a.cjs", ".a.mjs", "tools/a.cjs"),
    }),
  ).toEqual([".a.js", "tools/a.cjs"]);
});

test("ignore patterns keep gitignore's meaning", async () => {
  expect(
    await lintedIn({
      ".eslintrc.json": { root: true, ignorePatterns: ["Out/", "{a,b}.js", "./dist", "!.hooks"] },
      ".eslintignore": "\uFEFF/build\r\ngen/**\r\n!gen/keep.js\r\n",
      ...emptyFiles(
        "x/out/a.js",
        "a.js",
        "{a,b}.js",
        "dist/a.js",
        ".hooks/a.js",
        ".hooks/a.mjs",
        "build/a.js",
        "x/build/a.js",
        "gen/a.js",
        "gen/keep.js",
      ),
    }),
  ).toEqual([".hooks/a.js", "a.js", "dist/a.js", "gen/keep.js", "x/build/a.js"]);
});

test("root: true cuts off the rules and ignore patterns above it, but not .eslintignore", async () => {
  const project = await migrated({
    ".eslintrc.json": { root: true, ignorePatterns: ["gen"], rules: { semi: 2 } },
    ".eslintignore": "tmp\n",
    "[app]/.eslintrc.yml": "root: true\nrules: { eqeqeq: 2 }\n",
    ...Object.fromEntries(
      ["a/a.js", "gen/a.js", "[app]/gen/a.js", "[app]/tmp/a.js", "[app]/.a.js"].map(name => [name, "a == b\n"]),
    ),
  });
  expect(await project.lint()).toEqual({ "a/a.js": ["semi"], "[app]/gen/a.js": ["eqeqeq"] });
});

test("the lint script's flags move into the config", async () => {
  const project = await migrated({
    "package.json": {
      scripts: {
        lint:
          "ESLINT_USE_FLAT_CONFIG=false eslint --no-eslintrc -c lint.json --ext=.jsx --env node "
          + "--ignore-path .gitignore --ignore-pattern old . && tsc",
        other: "eslint --ignore-path other.txt .",
      },
    },
    "lint.json": { rules: { "no-undef": 2 } },
    ".gitignore": "dist\n",
    ...emptyFiles("a.js", "dist/a.jsx"),
    "a.jsx": "require(window);\n",
  });
  expect(await project.lint()).toEqual({ "a.jsx": ["no-undef"] });
  expect(JSON.parse(project.read("package.json")).scripts.lint).toBe('eslint --ignore-pattern "**/old" . && tsc');
  expect(project.text).toContain('includeIgnoreFile(path.join(import.meta.dirname, ".gitignore"))');
  expect(project.migration.notices.join("\n")).toContain('"other" in package.json still has --ignore-path other.txt');
});

test("a glob in the lint script keeps its files linted", async () => {
  expect(
    await lintedIn({
      "package.json": { scripts: { lint: "eslint 'src/**/*.{js,es6}'" }, eslintConfig: { root: true } },
      ...emptyFiles("src/a.es6", "b.es6"),
    }),
  ).toEqual(["src/a.es6"]);
});

test("what one override excludes, another may still name", async () => {
  const overrides = [
    { files: "a/*.mjs", excludedFiles: "*.spec.*" },
    { files: "*.spec.*js", excludedFiles: "a/x*" },
  ];
  const { lint } = await migrated({
    ".eslintrc.json": { root: true, overrides },
    ...emptyFiles("a/x.mjs", "a/x.spec.mjs", "a/y.spec.mjs", "b/x.mjs", "b/x.spec.cjs"),
  });
  expect(Object.keys(await lint())).toEqual(["a/x.mjs", "a/y.spec.mjs", "b/x.spec.cjs"]);
});

test("where the root ignores everything, a folder that brings itself back is migrated too", async () => {
  const { lint, exists } = await migrated({
    ".eslintrc.json": { root: true, ignorePatterns: ["**/*"], rules: { semi: 2 } },
    "apps/web/.eslintrc.json": { extends: "../../.eslintrc.json", ignorePatterns: ["!**/*", "out"] },
    ...Object.fromEntries(
      ["a.js", "apps/a.js", "apps/other/a.js", "apps/web/src/a.js", "apps/web/out/a.js"].map(name => [name, "f()"]),
    ),
  });
  expect([await lint(), exists("apps/web/.eslintrc.json")]).toEqual([{ "apps/web/src/a.js": ["semi"] }, false]);
});
