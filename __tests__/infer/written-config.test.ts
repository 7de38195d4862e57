import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { planNewConfig } from "../../api/init/new-config.js";
import { Fixpoint } from "../../api/fixpoint.js";
import { FlatConfig } from "../../engine/config/flat-config.js";
import { parseSource } from "../../engine/source/parse.js";
import { withoutConflicts } from "../../migrations/infer/rehearsal.js";
import { coreRules } from "../../api/core-rules.js";
import { copies, infer } from "../support/infer.js";
import { REPOSITORY, tempProject } from "../support/temp-project.js";

const BODY = "function f(a) {\n  g('a', a);\n  g('b', [a]);\n  return 'c';\n}\n";
const MIXED = {
  ...copies(3, `const g = require('g');\n${BODY}`, "lib/f#.js"),
  "lib/early.js": `require('g');\nreturn;\n`,
  "web/[id]/view.js": `import g from 'g';\nexport default <b>{g}</b>;\n`,
  "web/card.jsx": `export default <></>;\n`,
  "old(1).js": "with (a) {\n  b();\n}\n",
  "tool.mjs": "await g('a');\n",
  "types/a.ts": "export const a: string = 'a';\n",
};

/** The files that a tool lints, each with its problems. */
async function lintedBy(Tool, { root }) {
  const results = await new Tool({ cwd: root }).lintFiles(["."]);
  return Object.fromEntries(
    results.map(({ filePath, messages }) => [path.relative(root, filePath), messages.map(({ message }) => message)]),
  );
}

const clean = names => Object.fromEntries([...names, "eslint.config.mjs"].map(name => [name, []]));

it("parses every file in both tools, with ESLint passing over TypeScript for want of a parser", async () => {
  const { project, text, lacksParser, blocks } = await infer(MIXED);
  expect(await lintedBy(Fixpoint, project)).toEqual(clean(Object.keys(MIXED)));
  expect(await lintedBy(ESLint, project)).toEqual(clean(Object.keys(MIXED).filter(name => !name.endsWith(".ts"))));
  expect(lacksParser).toBe(true);
  expect(text).toContain("until you install typescript-eslint");
  expect((await blocks()).slice(0, -1)).toEqual([
    {
      files: ["**/*.{js,jsx}"],
      languageOptions: { sourceType: "commonjs", parserOptions: { ecmaFeatures: { jsx: true } } },
    },
    { files: ["web/**/*.{js,jsx}"], languageOptions: { sourceType: "module" } },
    { files: ["old\\(1\\).js"], languageOptions: { sourceType: "script" } },
  ]);
});

it.each(["typescript-eslint", "@typescript-eslint/parser"])(
  "takes the TypeScript parser from the project's %s",
  async name => {
    const project = tempProject({ "a.ts": `${BODY}export type A = string;\n`, "b.tsx": "export default <b />;\n" });
    fs.mkdirSync(path.dirname(project.path(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(path.join(REPOSITORY, "node_modules", name), project.path(`node_modules/${name}`));
    const { change } = await planNewConfig([], { cwd: project.root });
    project.write({ "eslint.config.mjs": change.after });
    expect(change.after).toContain(`from '${name}';`);
    expect(await lintedBy(ESLint, project)).toEqual(clean(["a.ts", "b.tsx"]));
  },
  60_000,
);

it("neither learns from nor lints minified, generated and git-ignored files", async () => {
  const other = 'f("a")\n'.repeat(30);
  const inferred = await infer({
    ".gitignore": "*.log\n/dist\n*.out.js\n!keep.out.js\n",
    "pkg/.gitignore": "cache/\n",
    "a.js": BODY,
    "keep.out.js": BODY,
    "a.min.js": other,
    "{gen}.js": `// @generated\n${other}`,
    "b.out.js": other,
    "pkg/cache/a.js": other,
    "bower_components/a.js": other,
  });
  expect(inferred.basis).toBe("2 files");
  expect(inferred.setting("quotes")).toEqual(["single"]);
  expect(inferred.text).not.toContain(".log");
  inferred.project.write({ "dist/later.js": other });
  for (const Tool of [ESLint, Fixpoint]) {
    expect(await lintedBy(Tool, inferred.project)).toEqual(clean(["a.js", "keep.out.js"]));
  }
});

it("keeps the disable comments that were written for other rules", async () => {
  const { project } = await infer({ "a.js": `// eslint-disable-next-line no-unused-vars\n${BODY}` });
  expect(await lintedBy(Fixpoint, project)).toEqual(clean(["a.js"]));
});

it("leaves a folder with its own flat config alone, and names an eslintrc that it comes before", async () => {
  const { basis, shadowed, project } = await infer({
    "own/eslint.config.js": "",
    "own/a.js": BODY,
    "old/.eslintrc": "{}",
    "old/a.js": BODY,
  });
  expect([basis, shadowed]).toEqual(["1 file", [project.path("old/.eslintrc")]]);
});

it("learns from the given paths, and describes the whole folder", async () => {
  const inferred = await infer({ "src/a.js": BODY, ...copies(5, 'export default <b>{f("a")}</b>;\n', "old/f#.jsx") }, [
    "src",
  ]);
  expect(inferred.setting("quotes")).toEqual(["single"]);
  expect((await lintedBy(ESLint, inferred.project))["old/f0.jsx"]).toEqual([expect.stringMatching(/singlequote/)]);
});

it("settles on real code, and changes few lines of it", async () => {
  const folder = path.join(REPOSITORY, "node_modules/semver/classes");
  const files = Object.fromEntries(
    fs.readdirSync(folder).map(name => [name, fs.readFileSync(path.join(folder, name), "utf8")]),
  );
  const inferred = await infer(files);
  expect(inferred.verdicts.filter(({ outcome }) => outcome === "on").length).toBeGreaterThan(25);
  const fix = async () =>
    (await new Fixpoint({ cwd: inferred.project.root, fix: true }).lintFiles(["."])).filter(({ output }) => output);
  const results = await fix();
  const oldLines = new Set(Object.values(files).flatMap(text => text.split("\n")));
  expect(results.flatMap(({ output }) => output.split("\n")).filter(line => !oldLines.has(line)).length).toBeLessThan(
    oldLines.size * 0.03,
  );
  await Fixpoint.outputFixes(results);
  expect(await fix()).toEqual([]);
});

it("leaves off the weaker of two rules that undo each other", () => {
  const config = new FlatConfig([], "/p", { coreRules }).configFor("/p/a.js");
  const target = { filename: "/p/a.js", physicalFilename: "/p/a.js", cwd: "/p", config };
  const sample = [{ source: parseSource("if (a) {\n  f();\n}\n", target.filename, config.languageOptions), target }];
  const on = (ruleId, options, agreeing) => ({ ruleId, options, outcome: "on", evidence: { agreeing } });
  const verdicts = [
    on("semi", ["always"], 1),
    on("padded-blocks", ["always"], 9),
    on("no-multiple-empty-lines", [{ max: 0 }], 5),
  ];
  const outcomes = withoutConflicts(verdicts, sample).map(({ outcome }) => outcome);
  expect(outcomes).toEqual(["on", "on", "conflict"]);
});
