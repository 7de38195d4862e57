import { runShellCommand } from "../../engine/workspace/shell-command.js";
import { CHAINED, CHAINED_RULES, NEW, OLD, POW, POW_CONFIG, configWith, tempProject } from "../support/temp-project.js";

it("isolates one planted breaking fix among a thousand", () => {
  const sources = Array.from({ length: 20 }, (_, file) =>
    Array.from({ length: 50 }, (_, line) => `exports.a${line} = twice(${file * 50 + line});\n`).join(""),
  );
  const inline = `{ inline: { meta: { fixable: "code" }, create: context => ({ 'CallExpression[callee.name="twice"]'(node) {
    const { value } = node.arguments[0];
    context.report({ node, message: "Inline it.", fix: fixer => fixer.replaceText(node, String(value === 613 ? 0 : 2 * value)) });
  } }) } }`;
  const project = tempProject({
    ...Object.fromEntries(sources.map((text, file) => [`src/${file}.cjs`, text])),
    "eslint.config.mjs": configWith({ "local/inline": "error" }, inline),
    "test.cjs": `require("fs").appendFileSync("runs", "x");
      globalThis.twice = n => 2 * n;
      for (let n = 0; n < 1000; n++) require("assert").equal(require("./src/" + Math.floor(n / 50) + ".cjs")["a" + n % 50], 2 * n);`,
  });
  const { status, stdout } = project.run(["fix", "src", "--test", `"${process.execPath}" test.cjs`]);
  expect(stdout).toMatch(
    /Left out 1 change that the tests fail with, and kept 999 .*\n {2}src\/12\.cjs:14 {2}local\/inline\n/u,
  );
  expect(stdout).toContain("Fixed 999 problems in 20 files");
  expect(status).toBe(1);
  expect(
    sources
      .map((_, file) => project.read(`src/${file}.cjs`))
      .join("")
      .match(/twice.*/gu),
  ).toEqual(["twice(613);"]);
  expect(project.read("runs").length).toBeLessThanOrEqual(14);
  project.run(["undo"]);
  expect(sources.map((_, file) => project.read(`src/${file}.cjs`))).toEqual(sources);
});

it.each([["off"], ["2"]])(
  "blames the fix that builds on another, and keeps that other, with --concurrency %s",
  concurrency => {
    const project = tempProject({
      "eslint.config.mjs": configWith(CHAINED, CHAINED_RULES),
      "a.js": "a.one;\nb.one;\n",
      "b.js": "c.one;\n",
    });
    const { stdout } = project.run(["fix", "--concurrency", concurrency, "--test", "! grep -q b.three a.js"]);
    expect(stdout).toContain("a.js:2  local/to-three");
    expect([project.read("a.js"), project.read("b.js")]).toEqual(["a.three;\nb.two;\n", "c.three;\n"]);
  },
);

it("runs twice when all is well, and keeps the test's output out of a report", () => {
  const project = tempProject({ ...POW_CONFIG, "a.js": OLD });
  const { status, stdout } = project.run(["fix", "-f", "json", "--test", "echo noise; printf x >> runs"]);
  expect([status, JSON.parse(stdout)[0].output, project.read("a.js"), project.read("runs")]).toEqual([
    0,
    NEW,
    NEW,
    "xx",
  ]);
});

it("stops if the command fails before any change", () => {
  const project = tempProject({ ...POW_CONFIG, "a.js": OLD });
  const { status, stderr } = project.run(["fix", "--test", "echo 3 failed >&2; exit 1"]);
  expect([status, project.read("a.js")]).toEqual([2, OLD]);
  expect(stderr).toMatch(/fails before any change[^]*\| 3 failed/u);
});

it("suppresses the fix that the tests refuse", () => {
  const project = tempProject({ ...POW_CONFIG, "a.js": OLD, "b.js": OLD });
  project.run(["fix", "--suppress", "--test", "grep -q pow a.js"]);
  expect([project.read("a.js"), project.read("b.js")]).toEqual([`// eslint-disable-next-line ${POW}\n${OLD}`, NEW]);
});

it.each([["INT"], ["KILL"]])("leaves what undo repairs when SIG%s comes in the middle of the search", signal => {
  const project = tempProject({ ...POW_CONFIG, "a.js": OLD.repeat(4), "b.js": OLD });
  // The third run of the command sends the signal, and lasts for as long as fixpoint does.
  const interrupt = `kill -s ${signal} $PPID; while kill -0 $PPID; do sleep 0.1; done`;
  const command = `printf x >> runs; if [ "$(cat runs)" = xxx ]; then ${interrupt}; else grep -q pow b.js; fi`;
  expect(project.run(["fix", "--test", command]).signal).toBe(`SIG${signal}`);
  expect(project.read("a.js")).toBe(NEW.repeat(4));
  expect(project.run(["undo"]).status).toBe(0);
  expect([project.read("a.js"), project.read("b.js")]).toEqual([OLD.repeat(4), OLD]);
});

it("stops a command that hangs", async () => {
  expect(await runShellCommand("sleep 3600; true", { limitMs: 50, onInterrupt() {} })).toMatchObject({
    passed: false,
    timedOut: true,
  });
});

it("does not wait for a process that the command left running", async () => {
  const { passed, output } = await runShellCommand("sleep 3600 & echo $!", { onInterrupt() {} });
  expect([passed, output]).toEqual([true, expect.stringMatching(/^\d+\n$/u)]);
  expect(process.kill(Number(output))).toBe(true);
});

it("takes a migration back whole", () => {
  const project = tempProject({
    "package.json": "{}",
    ".eslintrc.json": '{ "root": true, "rules": { "semi": 2 } }',
    "a.js": "f();\n",
  });
  const before = project.snapshot();
  const { status, stderr } = project.run(["migrate", "--test", "test -f .eslintrc.json"]);
  expect([status, stderr, project.snapshot()]).toEqual([1, expect.stringContaining("taken back"), before]);
  expect([project.run(["migrate", "--test", "true"]).status, project.exists("eslint.config.mjs")]).toEqual([0, true]);
});

it.each([
  ["fix --diff --test true"],
  ["fix --diff --commit"],
  ["fix --stdin --test true"],
  ["check --stdin --since HEAD"],
  ["--test true"],
  ["fix --test="],
  ["fix --suppress --no-inline-config"],
])("refuses: fixpoint %s", line => {
  const project = tempProject({ ...POW_CONFIG, "a.js": OLD });
  const { status, stderr } = project.run(line.split(" "), { input: "" });
  expect([status, stderr, project.read("a.js")]).toEqual([2, expect.stringMatching(/^error: .*--/u), OLD]);
});
