import { spawnSync } from "node:child_process";
import { POW_CONFIG, tempProject } from "../support/temp-project.js";
import { inTerminal } from "../support/terminal.js";

const FILES = {
  "mods/rename.cjs": 'module.exports = file => (console.log("noise"), file.source.replaceAll("old(", "fresh("));',
  "mods/mark.cjs": 'module.exports = file => file.source + "// seen\\n";',
  "src/a.js": "old(1);\n",
  "src/b.js": "old(2);\n",
};
const AUTHOR = {
  GIT_AUTHOR_NAME: "t",
  GIT_AUTHOR_EMAIL: "t@example.com",
  GIT_COMMITTER_NAME: "t",
  GIT_COMMITTER_EMAIL: "t@example.com",
};
const B_IS_OLD = `node -e "process.exit(+!fs.readFileSync('src/b.js', 'utf8').includes('old'))"`;

function repository(files = FILES) {
  const project = tempProject(files);
  project.git(["init", "-q"]);
  project.git(["add", "."]);
  project.git(["-c", "user.name=t", "-c", "user.email=t@example.com", "commit", "-qm", "Start"]);
  return project;
}

const sources = project => ["src/a.js", "src/b.js"].map(project.read);

describe.each([
  { args: ["codemod", "-t", "mods/rename.cjs", "src"], subject: "Apply mods/rename.cjs" },
  { args: ["rewrite", "old($A)", "fresh($A)", "src"], subject: "Rewrite old($A) to fresh($A)" },
])("$args.0", ({ args, subject }) => {
  const DONE = ["fresh(1);\n", "fresh(2);\n"];

  it("writes, and can be undone", () => {
    const project = tempProject(FILES);
    expect(project.run(args)).toMatchObject({ status: 0, stdout: expect.stringContaining("Changed 2 files") });
    expect(sources(project)).toEqual(DONE);
    project.run(["undo"]);
    expect(project.snapshot()).toEqual(FILES);
  });

  it("prints nothing but a patch with --diff", () => {
    const project = repository();
    const { status, stdout } = project.run([...args, "--diff"]);
    expect([status, stdout.includes("noise"), project.snapshot()]).toEqual([1, false, FILES]);
    project.git(["apply"], { input: stdout });
    expect(sources(project)).toEqual(DONE);
  });

  it("leaves out what --test fails with", () => {
    const project = tempProject(FILES);
    expect(project.run([...args, "--test", B_IS_OLD])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("Changed 1 file"),
    });
    expect(sources(project)).toEqual([DONE[0], "old(2);\n"]);
  });

  it("commits", () => {
    const project = repository();
    expect(project.run([...args, "--commit"], { env: AUTHOR }).status).toBe(0);
    expect([project.git(["log", "--format=%s"]), project.git(["status", "--porcelain"])]).toEqual([
      `${subject}\nStart\n`,
      "",
    ]);
  });

  it("asks with --interactive", async () => {
    const project = tempProject(FILES);
    const terminal = inTerminal(project, [...args, "--interactive"]);
    expect(await terminal.waitFor()).toContain("+ fresh(1);");
    await terminal.press("n");
    expect((await terminal.finish("y")).status).toBe(0);
    expect(sources(project)).toEqual(["old(1);\n", DONE[1]]);
  });
});

it("makes one commit for each transform", () => {
  const project = repository();
  project.run(["codemod", "-t", "mods/rename.cjs", "-t", "mods/mark.cjs", "src", "--commit"], { env: AUTHOR });
  expect(project.git(["log", "--format=%s"])).toBe("Apply mods/mark.cjs\nApply mods/rename.cjs\nStart\n");
  expect(project.git(["show", "HEAD~:src/a.js"])).toBe("fresh(1);\n");
});

it("runs both migrations in turn, with renamed files in the patch, the commits and the undo", () => {
  const files = {
    "package.json": "{}\n",
    "main.js": 'const A = require("./a");\nconsole.log(new A().f());\n',
    "a.js":
      'const n = require("./old");\nfunction A() {}\nA.prototype.f = function () { return n; };\nmodule.exports = A;\n',
    "old.js": "module.exports = 010;\n",
  };
  const args = ["codemod", "-t", "prototype-to-class", "-t", "commonjs-to-esm"];
  const project = repository(files);
  const patch = project.run([...args, "--diff"]).stdout;
  expect(project.run([...args, "--commit"], { env: AUTHOR }).stdout).toMatch(/old.js +is now old.cjs/);
  expect(project.git(["status", "--porcelain"])).toBe("");
  expect(project.read("a.js")).toMatch(/^import n from ".\/old.cjs";\nclass A/);
  expect(spawnSync(process.execPath, ["main.js"], { cwd: project.root, encoding: "utf8" }).stdout).toBe("8\n");
  const done = project.snapshot();
  project.run(["undo"]);
  expect(project.snapshot()).toEqual(files);
  project.git(["apply"], { input: patch });
  expect(project.snapshot()).toEqual(done);
});

it("rewrites with no other rule, and lists the unsafe matches", () => {
  const text = "/* eslint no-var: error */\nvar a = Math.pow(2, 3); // eslint-disable-line semi\n";
  const project = tempProject({ ...POW_CONFIG, "a.ts": `${text}sq(a);\nsq(f());\n` });
  expect(project.run(["rewrite", "sq($A)", "$A * $A"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/a.ts:4 .*`f\(\)` has side effects/),
  });
  expect(project.read("a.ts")).toBe(`${text}a * a;\nsq(f());\n`);
  project.run(["rewrite", "sq($A)", "$A * $A", "--unsafe"]);
  expect(project.read("a.ts")).toBe(`${text}a * a;\nf() * f();\n`);
});

it("refuses a bad pattern, and names a file that does not parse", () => {
  const project = tempProject({ "a.js": "f(" });
  expect(project.run(["rewrite", "f(,)", "g()"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("column 3"),
  });
  expect(project.run(["rewrite", "f($a)", "g($a)"]).stderr).toContain("For a hole, write $A");
  expect(project.run(["rewrite", "f()", "g()"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/a.js:1 +not changed/),
  });
});

it("honours the config's ignores, and goes on where the config does not load", () => {
  const project = tempProject({ ...FILES, "eslint.config.mjs": 'export default [{ ignores: ["src/b.js"] }];' });
  project.run(["rewrite", "old($A)", "fresh($A)", "src"]);
  expect(sources(project)).toEqual(["fresh(1);\n", "old(2);\n"]);
  project.write({ "eslint.config.mjs": 'import "not-installed";' });
  expect(project.run(["rewrite", "old($A)", "fresh($A)", "src"]).stderr).toContain("without the lint config");
  expect(project.read("src/b.js")).toBe("fresh(2);\n");
});
