import fs from "node:fs";
import { NEW, OLD, POW, POW_CONFIG, REPOSITORY, configWith, gitProject, tempProject } from "../support/temp-project.js";
import { inTerminal } from "../support/terminal.js";

const withRules = (...names) => ({
  "eslint.config.mjs": configWith(Object.fromEntries(names.map(name => [name, "error"]))),
});
const LIST = "q quit";

async function review(files, args = [], options = {}) {
  const project = tempProject(files);
  const terminal = inTerminal(project, ["review", ...args], options);
  return { project, terminal, first: await terminal.waitFor() };
}

it("shows the screens that the docs show", async () => {
  const project = tempProject();
  fs.cpSync(`${REPOSITORY}/fixtures/review`, project.root, { recursive: true });
  const terminal = inTerminal(project, ["review", "--preset", "modernize,suggest"], { rows: 24 });
  const screens = [await terminal.waitFor(LIST)];
  screens.push(await terminal.press("\r"));
  await terminal.press("1", LIST);
  // One letter, since the list forgets what was typed after a pause.
  await terminal.press("p", "> prefer-template");
  screens.push(await terminal.press("\r"));
  const docs = fs.readFileSync(`${REPOSITORY}/docs/review.md`, "utf8");
  for (const screen of screens) {
    const shown = screen.slice(screen.indexOf(screen.includes("── ") ? "── " : "  To review"));
    const portable = shown.replace(/file:.*\/docs\//u, "file:///shop/node_modules/fixpoint/docs/").trimEnd();
    expect(docs).toContain(portable);
    expect(portable.split("\n").filter(line => line.length > 80)).toEqual([]);
  }
});

it("applies and skips, keeps later changes right, and is undone as one run", async () => {
  const before = `f(Math.pow(Math.pow(1, 2), 3), Math.pow(4, 5));\n${OLD}`;
  const { project, terminal, first } = await review({ ...POW_CONFIG, "a.js": before, "b.js": OLD });
  expect(first).toMatch(/a\.js:1 ─+ 1 of 5/u);
  expect(await terminal.press("y")).toContain("+ f((1 ** 2) ** 3, Math.pow(4, 5));");
  expect(await terminal.press("n")).toContain("+ f(Math.pow(1, 2) ** 3, 4 ** 5);");
  const { status, rest } = await terminal.finish("yny");
  expect([status, project.read("a.js"), project.read("b.js")]).toEqual([
    0,
    `f(Math.pow(1, 2) ** 3, 4 ** 5);\n${OLD}`,
    NEW,
  ]);
  expect(rest).toContain("Made 3 changes in 2 files. Undo with: fixpoint undo");
  project.run(["undo"]);
  expect([project.read("a.js"), project.read("b.js")]).toEqual([before, OLD]);
});

it("takes a file with f and a rule with a, but never what was skipped, and goes back with b", async () => {
  const { project, terminal } = await review({
    ...POW_CONFIG,
    "a.js": OLD.repeat(3),
    "b.js": OLD.repeat(2),
    "c.js": OLD,
  });
  expect(await terminal.press("b")).toContain("no answer to take back");
  await terminal.press("n");
  expect(await terminal.press("f")).toMatch(/Applied 2 changes[^]*b\.js:1 ─+ 4 of 6/u);
  expect(project.read("a.js")).toBe(OLD + NEW + NEW);
  expect(await terminal.press("b")).toMatch(/a\.js:2 ─+ 2 of 6/u);
  expect(project.read("a.js")).toBe(OLD.repeat(3));
  await terminal.finish("a");
  expect(["a.js", "b.js", "c.js"].map(project.read)).toEqual([OLD + NEW + NEW, NEW + NEW, NEW]);
});

it("shows each suggestion, takes one by number or for all, and starts no other fix", async () => {
  const files = { ...withRules("no-useless-escape", "semi"), "a.js": 'f("\\a")\nf("\\c", "\\d")\n' };
  const project = tempProject(files);
  const terminal = inTerminal(project, ["review"]);
  expect(await terminal.waitFor(LIST)).toMatch(/no-useless-escape +- +- +3\n +semi +2 +- +-\n +All of these +2 +- +3/u);
  expect(await terminal.press("\r")).toMatch(/1\) [^]*\+ f\("a"\)[^]*2\) [^]*\+ f\("\\\\a"\)/u);
  await terminal.press("2");
  await terminal.press("a", "Which option");
  expect(await terminal.press("1", LIST)).not.toContain("no-useless-escape");
  expect((await terminal.finish("q")).status).toBe(0);
  expect(project.read("a.js")).toBe('f("\\\\a")\nf("c", "d")\n');
});

it("says why a fix is unsafe, whether the rule or the verifier says so, and offers none that is broken", async () => {
  const rules = `{ strip: { meta: { fixable: "code", docs: { url: "https://example.com/strip" } }, create: context => ({
    CallExpression: node => context.report({ node, message: "Strip it.", fix: fixer => fixer.replaceText(node, node.callee.name === "bad" ? "(" : "0") }),
  }) } }`;
  const { first } = await review(
    { "eslint.config.mjs": configWith({ "local/strip": 2 }, rules), "a.js": "bad();\ng(/* why */);\n" },
    ["a.js"],
  );
  expect(first).toMatch(
    /a\.js:2 ─+ 1 of 1\nlocal\/strip \(unsafe\)\nStrip it\.\nhttps:\/\/example\.com\/strip\n\nUnsafe: the comment "why" would be lost/u,
  );
});

it("adds a disable comment, in JSX too, and does not ask about what it silenced", async () => {
  const { project, terminal } = await review({ "a.jsx": "f(<p>\n  {Math.pow(1, 2)} {Math.pow(3, 4)}\n</p>);\n" }, [
    "--only",
    POW,
  ]);
  await terminal.finish("d");
  expect(project.read("a.jsx")).toBe(
    `f(<p>\n  {/* eslint-disable-next-line ${POW} */}\n  {Math.pow(1, 2)} {Math.pow(3, 4)}\n</p>);\n`,
  );
});

it.each([["q"], ["\x03"]])("keeps what was accepted on %j, and ignores arrow keys", async key => {
  const { project, terminal } = await review({ ...POW_CONFIG, "a.js": OLD.repeat(3) });
  expect(await terminal.press("\x1B[A\x1B[B?")).toContain("take back the last answer");
  await terminal.press("y");
  expect((await terminal.finish(key)).status).toBe(0);
  expect(project.read("a.js")).toBe(NEW + OLD + OLD);
});

it("marks changed words in colour, and lets no control character of a file through", async () => {
  const text = `// \x1B]0;title\x07 \x9B2J \u202E\n${OLD}`;
  const { terminal, first } = await review({ ...POW_CONFIG, "a\x1B[2J.js": text }, [], { env: { NO_COLOR: "" } });
  expect(first).toContain("// \\u001b]0;title\\u0007 \\u009b2J \\u202e");
  await terminal.finish("q");
  expect(terminal.raw()).toContain("\x1B[7m**");
  expect(
    terminal
      .raw()
      .split("\x1B")
      .slice(1)
      .filter(sequence => !/^\[(?:\d+m|K)/u.test(sequence)),
  ).toEqual([]);
});

it("cuts a long diff to the screen, and shows all of it on m", async () => {
  const { terminal, first } = await review(
    { ...withRules("prefer-object-spread"), "a.js": `f(Object.assign({},\n${"  { a },\n  b,\n".repeat(30)}));\n` },
    [],
    { rows: 24 },
  );
  expect(first).toContain("m shows all");
  expect(first.slice(first.indexOf("── ")).split("\n").length).toBeLessThanOrEqual(24);
  expect((await terminal.press("m")).match(/\.\.\.b/gu)).toHaveLength(30);
});

it("leaves a file alone that is edited during the review", async () => {
  const { project, terminal } = await review({ ...POW_CONFIG, "a.js": OLD + OLD, "b.js": OLD });
  project.write({ "a.js": "mine();\n" });
  expect(await terminal.press("y")).toMatch(/a\.js {2}not written\. It changed on disk[^]*b\.js:1/u);
  const { status, rest } = await terminal.finish("y");
  expect([status, project.read("a.js"), project.read("b.js")]).toEqual([1, "mine();\n", NEW]);
  expect(rest).toContain("Made 1 change in 1 file");
});

it("prints the choices as one patch with --diff", async () => {
  const { project, terminal } = await review({ ...POW_CONFIG, "a.js": OLD.repeat(3) }, ["--diff"], {
    redirect: "> out.patch",
  });
  expect((await terminal.finish("yny")).status).toBe(1);
  expect(project.read("a.js")).toBe(OLD.repeat(3));
  project.git(["apply", "out.patch"]);
  expect(project.read("a.js")).toBe(NEW + OLD + NEW);
});

it("tests and commits the choices, on the lines changed since a commit", async () => {
  const project = gitProject({ ...POW_CONFIG, "a.js": OLD });
  project.write({ "a.js": `${OLD}g(Math.pow(6, 6));\n${OLD}${OLD}` });
  project.git(["commit", "-am", "More"]);
  const terminal = inTerminal(project, ["review", "--since", "HEAD~", "--commit", "--test", "grep -q 'pow(6' a.js"]);
  expect(await terminal.waitFor()).toMatch(/a\.js:2 ─+ 1 of 3/u);
  expect((await terminal.finish("yyd")).rest).toContain(`a.js:2  ${POW}`);
  expect(project.read("a.js")).toBe(`${OLD}g(Math.pow(6, 6));\n${NEW}// eslint-disable-next-line ${POW}\n${OLD}`);
  expect(project.git(["log", "--format=%s"])).toBe(`Add disable comments\nFix ${POW}\nMore\nStart\n`);
});

it("names a file that does not parse, and says when there is nothing to review", async () => {
  const { status, rest } = await inTerminal(tempProject({ ...POW_CONFIG, "a.js": "f(" }), ["review"]).finish();
  expect([status, rest]).toEqual([1, expect.stringMatching(/Parsing error[^]*Nothing to review in 2 files/u)]);
});

it("names the alternatives without a terminal", () => {
  const { status, stderr } = tempProject({ "a.js": OLD }).run(["review"]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/needs a terminal[^]*--diff[^]*--unsafe[^]*--suggestion/u),
  ]);
});
