import { ConfigArray } from "@eslint/config-array";
import { overlapOf } from "../../migrations/eslintrc/model/glob-overlap.js";

const GLOBS = [
  "**/*.mjs",
  "a/**",
  "**/b/*",
  "a/*.*js",
  "**/*.spec.*",
  "**/x.[cm]js",
  "*/?.{js,mjs}",
  "**/[a-x]*.?(m)js",
  "a/**/b/**",
];
const FILES = ["", "a/", "b/", "a/b/", "a/c/b/d/"].flatMap(folder =>
  ["x.js", "x.mjs", "x.cjs", "z.mjs", "x.spec.mjs", "z.spec.d.mjs"].map(name => `/p/${folder}${name}`),
);

function matching(globs: string[]) {
  const array = new ConfigArray([{ files: [...globs, "none"].map(glob => [glob, "**/?*"]) }], { basePath: "/p" });
  array.normalizeSync();
  return FILES.filter(file => array.getConfig(file));
}

test.each(GLOBS)("the overlap with %s matches just the files that both globs match", a => {
  for (const b of GLOBS) {
    expect(matching(overlapOf(a, b)), b).toEqual(matching([a]).filter(file => matching([b]).includes(file)));
  }
});

test("a glob that lies inside the other stays as it is", () => {
  expect(overlapOf("**/*.mjs", "scripts/**/*.test.mjs")).toEqual(["scripts/**/*.test.mjs"]);
});
