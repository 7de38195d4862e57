import { spawnSync } from "node:child_process";
import { NEW, OLD, POW, POW_CONFIG, REPOSITORY, configWith, tempProject } from "../support/temp-project.js";

const oneFile = () => tempProject({ ...POW_CONFIG, "src/a.js": OLD });

/** Source text of a rule that reports the number `from` and fixes it with `fix`. */
const numberRule = (from: number, fix: string) => `{ meta: { fixable: "code" }, create: context => ({
  Literal(node) { if (node.value === ${from}) context.report({ node, message: "Not this.", fix: fixer => ${fix} }); } }) }`;

test.each([[["check"]], [["src"]], [[]]])("%j reports and writes nothing", args => {
  const project = oneFile();
  const { status, stdout, stderr } = project.run(args);
  expect([status, stderr, project.read("src/a.js")]).toEqual([1, "Using eslint.config.mjs.\n", OLD]);
  expect(stdout).toMatch(
    new RegExp(`^src/a.js\n  1:3  error  .*  ${POW}\n\n1 problem \\(1 error, 0 warnings\\)\n1 has a fix`, "u"),
  );
});

test.each([[["fix"]], [["--fix", "src"]], [["--no-color", "fix"]]])("%j fixes and sums up", args => {
  const project = oneFile();
  const { status, stdout } = project.run(args);
  expect([status, project.read("src/a.js")]).toEqual([0, NEW]);
  expect(stdout.replace(/\d+\.\d s/u, "time")).toBe(
    `Fixed 1 problem in 1 file (time). Undo with: fixpoint undo\n  1  ${POW}\n`,
  );
});

test("unsafe fixes wait for --unsafe, and --verbose says why", () => {
  const rules = `{ risky: ${numberRule(1, "[fixer.replaceText(node, '2'), fixer.removeRange([5, 15])]")} }`;
  const project = tempProject({
    "a.js": "f(1);/* note */",
    "eslint.config.mjs": configWith({ "local/risky": 2 }, rules),
  });
  const { status, stdout } = project.run(["fix", "--verbose", "a.js"]);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/1 fix may change behaviour.*\na\.js:1 {2}local\/risky left as is: .*comment/u),
  ]);
  expect([project.run(["fix", "--unsafe", "a.js"]).status, project.read("a.js")]).toEqual([0, "f(2);"]);
});

test("a long list of problems is counted, but fights and crashes are always named", () => {
  const rules = `{ up: ${numberRule(1, "fixer.replaceText(node, '2')")}, down: ${numberRule(2, "fixer.replaceText(node, '1')")},
    crash: { create: () => ({ DebuggerStatement() { throw new Error("boom"); } }) } }`;
  const config = configWith({ "local/up": 2, "local/down": 2, "local/crash": 2 }, rules);
  const { stdout } = tempProject({
    "s/a.js": "\ndebugger;",
    "s/b.js": "f(1);\n".repeat(30),
    "eslint.config.mjs": config,
  }).run(["fix", "s"]);
  expect(stdout).toMatch(/s\/a.js\n {2}2:1 .*boom {2}local\/crash/u);
  expect(stdout).toMatch(/s\/b.js:1 .*local\/down and local\/up undo each other's fixes \(and on 29 more lines\)/u);
  expect(stdout).toContain("31 problems remain (31 errors, 0 warnings). List them with: fixpoint check");
  expect(stdout).not.toContain("Not this.");
});

test.each([
  [["--only", "arrow-spacing"], "f(x => Math.pow(2, 3))"],
  [["--skip", POW], "f(x=>Math.pow(2, 3))"],
  [["--rule", "arrow-spacing: [error, { before: false }]"], "f(x=> 2 ** 3)"],
  [["--rule", `{ "${POW}": 1 }`, "--quiet"], "f(x=>Math.pow(2, 3))"],
  [["--preset", "layout", "--skip", "eol-last,space-infix-ops,arrow-spacing,arrow-parens"], "f(x=>2 ** 3);"],
  [["-c", "other.mjs"], "f(x => Math.pow(2, 3))"],
])("%j chooses the rules", (flags, output) => {
  const project = tempProject({ ...POW_CONFIG, "other.mjs": configWith({ "arrow-spacing": 2 }) });
  expect(project.run(["fix", "--stdin", ...flags], { input: "f(x=>Math.pow(2, 3))" })).toMatchObject({
    status: 0,
    stdout: output,
  });
});

test("--only takes a preset's options, and a preset yields to the config's", () => {
  const project = tempProject({ "eslint.config.mjs": configWith({ quotes: [2, "single"] }) });
  const rulesWith = (...flags: string[]) => JSON.parse(project.run([...flags, "--print-config", "a.js"]).stdout).rules;
  expect(rulesWith("--only", "one-var")["one-var"]).toEqual([2, "never"]);
  expect(rulesWith("--preset", "layout", "--only", "quotes").quotes.slice(0, 2)).toEqual([2, "single"]);
});

test("--stdin passes back text that it cannot fix, and can give a patch", () => {
  const project = oneFile();
  expect(project.run(["fix", "--stdin"], { input: "f(" })).toMatchObject({ status: 1, stdout: "f(" });
  expect(project.run(["fix", "--stdin", "--stdin-filename", "a.ts"], { input: `let a: 1;${OLD}` }).stdout).toBe(
    `let a: 1;${NEW}`,
  );
  project.git(["apply"], {
    input: project.run(["fix", "--diff", "--stdin", "--stdin-filename", "src/a.js"], { input: OLD }).stdout,
  });
  expect(project.read("src/a.js")).toBe(NEW);
});

test("warnings fail a run only past --max-warnings, hidden ones too", () => {
  const project = tempProject({ "a.js": OLD, "eslint.config.mjs": configWith({ [POW]: "warn" }) });
  expect(project.run(["--max-warnings", "1"]).status).toBe(0);
  expect(project.run(["--max-warnings", "0", "--quiet"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("allows 0"),
  });
});

test("--no-inline-config ignores disable comments", () => {
  const project = tempProject({ ...POW_CONFIG, "a.js": `/* eslint-disable */\n${OLD}` });
  expect([project.run([]).status, project.run(["--no-inline-config"]).status]).toEqual([0, 1]);
});

test("a format has stdout or its file to itself", () => {
  const project = oneFile();
  expect(project.run(["check", "src", "-f", "json", "-o", "out/report.json"]).stdout).toBe("");
  expect(JSON.parse(project.read("out/report.json"))).toMatchObject([
    { errorCount: 1, fixableErrorCount: 1, source: OLD },
  ]);
  expect(JSON.parse(project.run(["fix", "src", "-f", "json"]).stdout)).toMatchObject([{ errorCount: 0, output: NEW }]);
});

test.each([
  [["chekc"], 'Did you mean "fixpoint check"?'],
  [["--diff", "fix"], "Put the command before its options"],
  [["fix", "--unsave"], "Did you mean --unsafe?"],
  [["fix", "--only", "no-vra"], 'Did you mean "no-var"?'],
  [["fix", "--skip", "prefer-cost"], 'Did you mean "prefer-const"?'],
  [["fix", "--preset", "modernise"], 'Did you mean "modernize"?'],
  [["fix", "-f", "jsno"], 'Did you mean "json"?'],
  [["fix", "scr/a.js"], 'Did you mean "src/a.js"?'],
  [["fix", "-c", "eslint.confg.mjs"], 'Did you mean "eslint.config.mjs"?'],
  [["fix", "src/*.ts"], "No files to check match"],
  [["fix", "--shard", "3/2"], "I from 1 to N"],
  [["fix", "--rule", "semi: ["], "Cannot read --rule"],
  [["rules", "no-vra"], 'Did you mean "no-var"?'],
])("%j cannot run, and says why", (args, message) => {
  const project = oneFile();
  expect(project.run(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(project.read("src/a.js")).toBe(OLD);
});

test("control characters in names and messages are escaped", () => {
  const echo = "{ echo: { create: context => ({ Literal: node => context.report({ node, message: node.value }) }) } }";
  const project = tempProject({
    "s/\x1B[2J.js": "f('\\x1B[31m\\x9B');",
    "eslint.config.mjs": configWith({ "local/echo": 2 }, echo),
  });
  for (const args of [["s"], ["s", "-f", "json"], ["\x1B[2J"]]) {
    const { stdout, stderr } = project.run(args);
    expect(stdout + stderr).toContain("\\u001b[2J");
    expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u);
  }
});

test("colour yields to --no-color and NO_COLOR", () => {
  const project = oneFile();
  const isColored = (args: string[], env = {}) =>
    project.run(args, { env: { FORCE_COLOR: "1", ...env } }).stdout.includes("\x1B[");
  expect([isColored(["check"]), isColored(["check", "--no-color"]), isColored(["check"], { NO_COLOR: "1" })]).toEqual([
    true,
    false,
    false,
  ]);
});

test("rules, help and version print to stdout", () => {
  const project = tempProject();
  expect(project.run(["rules"]).stdout).toMatch(/\* prefer-exponentiation-operator +\S/u);
  expect(project.run(["rules", "arrow-spacing"]).stdout).toMatch(/Options\n {2}before[^]*Reported\n {2}const double/u);
  expect(project.run(["fix", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
  expect(project.run(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/u);
});

test("the demo modernizes its project, which still runs", () => {
  const { status, stdout } = spawnSync(process.execPath, ["scripts/demo.js"], { cwd: REPOSITORY, encoding: "utf8" });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/\+const money = require[^]*Fixed \d+ problems in 3 files/u),
  ]);
});
