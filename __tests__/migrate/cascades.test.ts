import fc from "fast-check";
import { LegacyProject } from "../../migrations/eslintrc/legacy/legacy-project.js";
import { legacyProject, migrated } from "./migrated.js";

const some = <Item>(...items: Item[]) => fc.constantFrom(...items);
const table = (keys: string[], values: fc.Arbitrary<unknown>) =>
  fc.dictionary(some(...keys), values, { maxKeys: 2, noNullPrototype: true });
const optional = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const list = (...items: string[]) => fc.uniqueArray(some(...items), { minLength: 1, maxLength: 2 });

const severity = some<unknown>(0, 1, "error");
const body = {
  env: table(["node", "browser", "mocha", "es6", "es2021", "commonjs"], some(true, true, false)),
  globals: table(["window", "process", "Promise", "App"], some<unknown>("off", "readonly", true)),
  parserOptions: optional({ ecmaVersion: some(6, 2020), sourceType: some("script", "module") }),
  settings: table(["a", "b"], some<unknown>([1], [2, 3], { c: [4] }, { c: [5, 6] })),
  extends: some("eslint:recommended"),
  rules: optional({
    "no-undef": severity,
    quotes: fc.oneof(severity, some([2, "single"], [0, "backtick"])),
    "no-unused-vars": fc.oneof(severity, some<unknown>([2, "local"], [1, { args: "none" }])),
    "no-empty-static-block": severity,
  }),
};
const globs = list(
  "*.spec.js",
  "./*.js",
  "b/**",
  "b/*.js",
  "*.jsx",
  "*.mjs",
  "**/c/*.cjs",
  "*.spec.*",
  "x.js",
  "*.spec.[cm]js",
  "y.*js",
);
const override = (more = {}) =>
  fc.tuple(globs, optional({ ...body, excludedFiles: globs, ...more })).map(([files, rest]) => ({ files, ...rest }));
const overrides = (more = {}) => fc.array(override(more), { maxLength: 2 });
const config = optional({
  ...body,
  root: fc.boolean(),
  overrides: overrides({ overrides: overrides() }),
  ignorePatterns: list("c", "/b", "*.spec.js", "!.hidden", "b/*", "!x.js", "c/**"),
});
const cascade = fc.record({ top: config, a: config, "a/b": config, d: config }, { requiredKeys: ["top"] });

const SOURCES = ["", "b/", "a/", "a/b/", "a/b/c/", "a/.hidden/", "d/c/"].flatMap(folder =>
  ["x.js", "y.spec.js", "y.jsx", "y.mjs", "y.cjs"].map(name => folder + name),
);

test("generated cascades migrate with no difference, and ESLint 10 agrees on files and severities", async () => {
  await fc.assert(
    fc.asyncProperty(cascade, async ({ top, ...nested }) => {
      const files = {
        ".eslintrc.json": { ...top, root: true },
        ...Object.fromEntries(Object.entries(nested).map(([folder, data]) => [`${folder}/.eslintrc.json`, data])),
        ...Object.fromEntries(SOURCES.map(name => [name, name.endsWith("x.js") ? "navigator.go(Promise);" : ""])),
      };
      const before = legacyProject(files);
      const old = new LegacyProject(before.root);
      const after = await migrated(files);
      const enabled = (rules: Record<string, unknown[]>) =>
        Object.fromEntries(
          Object.entries(rules)
            .filter(([, [level]]) => level)
            .map(([id, [level]]) => [id, level]),
        );
      for (const name of SOURCES) {
        const now = await after.configFor(name);
        expect(now && enabled(now.rules ?? {}), name).toEqual(
          old.isLinted(before.path(name)) ? enabled(old.behaviourOf(before.path(name)).rules) : undefined,
        );
      }
    }),
    { seed: Number(process.env.MIGRATE_SEED ?? 4), numRuns: 25, endOnFailure: true },
  );
});
