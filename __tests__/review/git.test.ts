import fs from "node:fs";
import {
  CHAINED,
  CHAINED_RULES,
  NEW,
  OLD,
  POW,
  POW_CONFIG,
  configWith,
  gitProject,
  tempProject,
} from "../support/temp-project.js";

const BLAME = ".git-blame-ignore-revs";
const FILES = {
  "eslint.config.mjs": `${configWith({ "no-var": 2, ...CHAINED, [POW]: 2, "object-shorthand": 2, semi: 2, quotes: 2 }, CHAINED_RULES)}\n`,
  "src/a.js": "var a = Math.pow(2, 3)\nf('x', x.one)\n",
  "src/-[b]*.js": "var b = 1;\nb++;\n",
};
const TITLES = [
  "Start",
  "Fix local/to-two",
  "Fix no-var",
  `Fix ${POW}`,
  "Fix local/to-three",
  "Fix the layout",
  `Record the layout commit in ${BLAME}`,
];

const titles = project => project.git(["log", "--reverse", "--format=%s"]).trim().split("\n");
const status = project => project.git(["status", "--porcelain"]);
const setHook = (project, script) =>
  fs.writeFileSync(project.path(".git/hooks/pre-commit"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });

function plainResult() {
  const plain = tempProject(FILES);
  plain.run(["fix"]);
  return plain.snapshot();
}

describe("--commit", () => {
  it("makes a commit for each rule and one for layout, from a subfolder, and ends where a plain run does", () => {
    const project = gitProject(FILES);
    const run = project.run(["fix", "--commit"], { cwd: "src" });
    expect([run.status, titles(project), status(project)]).toEqual([0, TITLES, ""]);
    const layout = project.git(["rev-parse", "HEAD~"]);
    expect(project.snapshot()).toEqual({ ...plainResult(), [BLAME]: `# Fix the layout\n${layout}` });
    expect([5, 4, 3, 2].map(back => project.git(["show", `HEAD~${back}:src/a.js`]))).toEqual([
      "var a = Math.pow(2, 3)\nf('x', x.two)\n",
      "let a = Math.pow(2, 3)\nf('x', x.two)\n",
      "let a = 2 ** 3\nf('x', x.two)\n",
      "let a = 2 ** 3\nf('x', x.three)\n",
    ]);
    project.git(/Undo with: git (.*)/u.exec(run.stdout)[1].split(" "));
    expect(project.snapshot()).toEqual(FILES);
  });

  it("adds to a list for blame that is there, and undo restores the files but keeps the commits", () => {
    const files = { ...FILES, [BLAME]: "# ours\r\n# no line end" };
    const project = gitProject(files);
    project.run(["fix", "--commit"]);
    expect(project.read(BLAME)).toBe(
      `${files[BLAME]}\r\n# Fix the layout\r\n${project.git(["rev-parse", "HEAD~"]).trim()}\r\n`,
    );
    project.run(["undo"]);
    expect([project.snapshot(), titles(project)]).toEqual([files, TITLES]);
  });

  it("commits only what the tests allow, and nothing that they or .gitignore leave about", () => {
    const project = gitProject({ ...FILES, ".gitignore": "built.js\n", "built.js": OLD });
    project.run(["fix", "--commit", "--test", "touch report; grep -q pow src/a.js"]);
    expect([titles(project), status(project), project.read("built.js")]).toEqual([
      TITLES.filter(title => !title.includes(POW)),
      "?? report\n",
      NEW,
    ]);
  });

  it("leaves the rest uncommitted and unstaged when a hook refuses", () => {
    const project = gitProject(FILES);
    setHook(project, "git diff --cached -- '*.js' | grep -q '^+.* [*][*] ' && echo no powers please && exit 1; exit 0");
    const run = project.run(["fix", "--commit"]);
    expect([run.status, run.stderr]).toEqual([1, expect.stringMatching(/A commit failed[^]*no powers please/u)]);
    expect([titles(project), status(project), project.snapshot()]).toEqual([
      TITLES.slice(0, 3),
      " M src/a.js\n",
      plainResult(),
    ]);
  });

  it("goes on after a hook that rewrites what is committed", () => {
    const project = gitProject(FILES);
    setHook(project, "grep -q stamp src/a.js || echo // stamp >> src/a.js; git add src/a.js");
    expect([project.run(["fix", "--commit"]).status, titles(project), status(project)]).toEqual([0, TITLES, ""]);
    expect(project.read("src/a.js")).toBe(`${plainResult()["src/a.js"]}// stamp\n`);
  });

  it.each([
    ["a changed file", project => project.write({ "src/a.js": OLD }), /clean working tree.*src\/a\.js/u],
    ["an untracked file", project => project.write({ "notes.txt": "" }), /clean working tree.*notes\.txt/u],
    ["no identity", project => project.git(["config", "user.name", ""]), /user\.name/u],
    ["no repository", project => fs.rmSync(project.path(".git"), { recursive: true }), /needs a git repository/u],
  ])("refuses %s before it writes", (_, spoil, message) => {
    const project = gitProject(FILES);
    spoil(project);
    const before = project.snapshot();
    const run = project.run(["fix", "--commit"], {
      env: { GIT_AUTHOR_NAME: undefined, GIT_COMMITTER_NAME: undefined },
    });
    expect([run.status, run.stderr, project.snapshot()]).toEqual([2, expect.stringMatching(message), before]);
  });
});

describe("--since", () => {
  const MORE = "g(Math.pow(4, 5));\n";
  const MORE_FIXED = "g(4 ** 5);\n";

  it("fixes and reports changed lines only: committed, uncommitted, in moved files and in untracked ones", () => {
    const odd = 'src/a "b"\t*é.js';
    const moved = `// ${"moved ".repeat(30)}\n${OLD}`;
    const project = gitProject({
      ...POW_CONFIG,
      "src/same.js": OLD,
      [odd]: OLD,
      "src/with space.js": OLD,
      "src/from.js": moved,
      "src/cut.js": OLD + MORE,
    });
    project.git(["mv", "src/from.js", "src/to.js"]);
    project.write({ [odd]: MORE + OLD, "src/to.js": moved + MORE, "src/cut.js": OLD });
    project.git(["commit", "-am", "Work"]);
    project.write({ "src/with space.js": OLD + MORE, "src/new.js": OLD });
    project.git(["config", "diff.noprefix", "false"]);
    project.git(["config", "color.ui", "always"]);
    const found = JSON.parse(project.run(["check", "--since", "HEAD~", "-f", "json"]).stdout);
    expect(found.map(({ messages }) => messages.map(({ line }) => line))).toEqual([[1], [1], [3], [2]]);
    expect(project.run(["fix", "--since", "HEAD~", "--concurrency", "2"], { cwd: "src" }).status).toBe(0);
    expect(
      [odd, "src/to.js", "src/with space.js", "src/new.js", "src/same.js", "src/cut.js"].map(project.read),
    ).toEqual([MORE_FIXED + OLD, moved + MORE_FIXED, OLD + MORE_FIXED, NEW, OLD, OLD]);
  });

  it("follows a line through the passes, counts lines as git does, and leaves the cache honest", () => {
    const head = "\uFEFF/* \u2028 */ var a = 1;\r\n";
    const project = gitProject({ "a.mjs": `${head}f(a);\r\n` });
    project.write({ "a.mjs": `${head}var b = 2;\r\nf(a);\r\n` });
    const only = ["--only", "no-var,prefer-const", "--cache"];
    expect(project.run(["fix", "--since", "HEAD", ...only]).status).toBe(0);
    expect(project.read("a.mjs")).toBe(`${head}const b = 2;\r\nf(a);\r\n`);
    expect(project.run(["check", ...only]).status).toBe(1);
  });

  it("does not count what the other branch changed after this one left it", () => {
    const project = gitProject({ ...POW_CONFIG, "a.js": OLD });
    project.git(["branch", "topic"]);
    project.write({ "a.js": "g();\n" });
    project.git(["commit", "-am", "Move on"]);
    project.git(["checkout", "topic"]);
    expect(project.run(["check", "--since", "main"]).status).toBe(0);
  });

  it.each([
    ["mian", 'Did you mean "main"'],
    ["--output=out", "--output=out"],
    ["$(touch out)", "touch"],
    ["^HEAD", "^HEAD"],
    ["*", "*"],
  ])("refuses %s", (ref, said) => {
    const project = gitProject({ ...POW_CONFIG, "a.js": OLD });
    const run = project.run(["fix", `--since=${ref}`]);
    expect([run.status, run.stderr, status(project)]).toEqual([2, expect.stringContaining(said), ""]);
  });
});
