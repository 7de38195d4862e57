import fs from "node:fs";
import path from "node:path";
import { NEW, OLD, POW, POW_CONFIG, type TempProject, configWith, tempProject } from "../support/temp-project.js";

function checkedFiles(project: TempProject, ...args: string[]) {
  return JSON.parse(project.run(["check", "-f", "json", ...args]).stdout).map(({ filePath }) =>
    path.relative(project.root, filePath),
  );
}

const filesNamed = (...names: string[]) => Object.fromEntries(names.map(name => [name, OLD]));

describe("files as people save them", () => {
  const forms = (code: string) => {
    const text = `// café\n${code}`;
    return {
      "bom.js": `\uFEFF${text}`,
      "crlf.js": text.replaceAll("\n", "\r\n"),
      "mixed.js": `a();\r\n${text}b();\r`,
      "unended.js": text.trimEnd(),
      "latin1.js": Buffer.from(text, "latin1"),
      "le.js": Buffer.from(text, "utf16le"),
      "le-bom.js": Buffer.from(`\uFEFF${text}`, "utf16le"),
      "be.js": Buffer.from(text, "utf16le").swap16(),
      "be-bom.js": Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
      "empty.js": "",
      ...POW_CONFIG,
    };
  };

  test("keep their form through fix and undo", () => {
    const project = tempProject(forms(OLD));
    const before = project.snapshot();
    expect(project.run(["fix"]).status).toBe(0);
    expect(project.snapshot()).toEqual(tempProject(forms(NEW)).snapshot());
    project.run(["undo"]);
    expect(project.snapshot()).toEqual(before);
  });

  test("get the same bytes from --diff and git apply", () => {
    const project = tempProject(forms(OLD));
    const { status, stdoutBytes } = project.run(["fix", "--diff"]);
    expect([status, project.exists(".fixpoint")]).toEqual([1, false]);
    project.git(["apply"], { input: stdoutBytes });
    expect(project.snapshot()).toEqual(tempProject(forms(NEW)).snapshot());
    expect(project.run(["fix", "--diff"])).toMatchObject({ status: 0, stdout: "" });
  });
});

test("a file that cannot be handled is named, and the run goes on", () => {
  const project = tempProject({ ...POW_CONFIG, "broken.js": "f(", "huge.js": "", "locked.js": OLD, "z.js": OLD });
  fs.truncateSync(project.path("huge.js"), 8 * 1024 ** 3);
  fs.chmodSync(project.path("locked.js"), 0o444);
  fs.symlinkSync("loop.js", project.path("loop.js"));
  fs.symlinkSync(".", project.path("here"));
  const { status, stdout } = project.run(["fix"]);
  expect(stdout).toMatch(
    /broken.js\n.*Parsing error[^]*huge.js\n.*16 MiB[^]*locked.js\n.*read-only[^]*loop.js\n.*form a loop/u,
  );
  expect([status, project.read("locked.js"), project.read("z.js")]).toEqual([1, OLD, NEW]);
});

test("arguments are paths first and globs second, and each file is taken once", () => {
  const project = tempProject({
    ...POW_CONFIG,
    ...filesNamed("[id]/a b.js", "i/x.js", "src/a.js", "src/deep/b.ts", "src/node_modules/c.js"),
  });
  fs.symlinkSync("a.js", project.path("src/alias.js"));
  expect(checkedFiles(project, "[id]", "[id]/*.js")).toEqual(["[id]/a b.js"]);
  expect(checkedFiles(project, "src/**/*.{js,ts}", "src/a.js")).toEqual(["src/a.js", "src/deep/b.ts"]);
  expect(checkedFiles(project, "{i,src}/*.js", "--ignore-pattern", "src/a*")).toEqual(["i/x.js"]);
});

test("shards split the files with none lost", () => {
  const project = tempProject({ ...POW_CONFIG, ...filesNamed("s/a.js", "s/b.js", "s/c.js") });
  expect(["1/2", "2/2"].map(shard => checkedFiles(project, "s", "--shard", shard))).toEqual([
    ["s/a.js", "s/c.js"],
    ["s/b.js"],
  ]);
});

test("the journal is at the top of the project, out of git's sight", () => {
  const project = tempProject({ ...POW_CONFIG, "src/a.js": OLD });
  project.git(["init", "-q"]);
  project.run(["fix"], { cwd: "src" });
  expect(project.git(["status", "--porcelain", "-uall"])).toBe("?? eslint.config.mjs\n?? src/a.js\n");
  expect(project.run(["undo"]).stdout).toBe("Restored 1 file.\n");
  expect(project.run(["undo"]).stdout).toBe("Nothing to undo.\n");
});

describe("with no config", () => {
  test(".gitignore is honoured at every depth, unless the path is named", () => {
    const ignores = { ".gitignore": "build/\n*.tmp.js\n", "src/.gitignore": "local.js\r\n!keep.tmp.js\r\n" };
    const project = tempProject({
      ...ignores,
      ...filesNamed("build/a.js", "local.js", "src/local.js", "src/keep.tmp.js", "src/b.tmp.js"),
    });
    expect(checkedFiles(project, "--only", POW)).toEqual(["local.js", "src/keep.tmp.js"]);
    expect(checkedFiles(project, "--only", POW, "build", "src/local.js")).toEqual(["build/a.js", "src/local.js"]);
  });

  test("tools' output is skipped and counted, and JSX parses", () => {
    const project = tempProject({ "a.min.js": OLD, "b.js": `// @generated\n${OLD}`, "c.js": `<a />;\n${OLD}` });
    expect(project.run(["fix", "--only", POW]).stderr).toContain("Skipped 1 minified file and 1 generated file.");
    expect(["a.min.js", "b.js", "c.js"].map(project.read)).toEqual([OLD, `// @generated\n${OLD}`, `<a />;\n${NEW}`]);
  });

  test("the module kind comes from the extension, package.json and syntax", () => {
    const project = tempProject({ "esm/package.json": '{ "type": "module" }', "node.js": "require('a');" });
    const kindOf = (name: string) =>
      JSON.parse(project.run(["--only", POW, "--print-config", name]).stdout).languageOptions.sourceType;
    expect(["esm/a.js", "esm/a.cjs", "node.js", "page.js"].map(kindOf)).toEqual([
      "module",
      "commonjs",
      "commonjs",
      "script",
    ]);
  });

  test("a folder outside the current one is fixed", () => {
    const project = tempProject({ "here/notes.txt": "", "there/a.js": OLD });
    project.run(["fix", "--only", POW, "../there"], { cwd: "here" });
    expect(project.read("there/a.js")).toBe(NEW);
  });
});

describe("config files", () => {
  const blocks = JSON.stringify([{ rules: { [POW]: 2 } }]);

  test.each([
    ["eslint.config.cjs", `module.exports = ${blocks};`],
    ["eslint.config.mjs", `export default Promise.resolve(${blocks});`],
    ["eslint.config.ts", `const blocks: object[] = await ${blocks}; export default blocks;`],
    ["eslint.config.cts", `const blocks: object[] = ${blocks}; module.exports = blocks;`],
    ["fixpoint.config.js", Buffer.from(`\uFEFFmodule.exports = ${blocks};`, "utf16le")],
  ])("%s loads", (name, text) => {
    const project = tempProject({ [name]: text, "a.js": OLD });
    expect(project.run(["fix", "a.js"])).toMatchObject({ status: 0, stderr: `Using ${name}.\n` });
    expect(project.read("a.js")).toBe(NEW);
  });

  test("each file gets the nearest, loaded once, and fixpoint's own comes first", () => {
    const project = tempProject({
      "eslint.config.mjs": `console.error("loaded"); export default ${blocks};`,
      "own/eslint.config.mjs": `export default ${blocks};`,
      "own/fixpoint.config.mjs": configWith({}),
      ...filesNamed("a.js", "deep/b.js", "own/c.js"),
    });
    expect(project.run(["fix"]).stderr).toBe("loaded\nUsing eslint.config.mjs, own/fixpoint.config.mjs.\n");
    expect(["a.js", "deep/b.js", "own/c.js"].map(project.read)).toEqual([NEW, NEW, OLD]);
  });

  test.each([
    ["export default [", "Cannot load the config"],
    ["import 'not-installed';", "Install the project's dependencies"],
    ["export const rules = {};", "default export"],
    [configWith({ "no-vars": 2 }), 'Did you mean "no-var"?'],
  ])("a broken one stops the run before any write: %s", (text, message) => {
    const project = tempProject({ ...POW_CONFIG, "a.js": OLD, "z/eslint.config.mjs": text });
    const { status, stderr } = project.run(["fix"]);
    expect([status, project.read("a.js")]).toEqual([2, OLD]);
    expect(stderr).toContain(message);
    expect(stderr).toContain("z/eslint.config.mjs");
  });
});
