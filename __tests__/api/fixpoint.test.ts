import { Fixpoint, presets } from "../../api/index.js";
import { undoLastRun } from "../../engine/workspace/undo.js";
import { NEW, OLD, POW, POW_CONFIG, tempProject } from "../support/temp-project.js";

const twoFiles = () => tempProject({ ...POW_CONFIG, "src/a.js": OLD, "src/b.js": NEW });

test("lintFiles gives ESLint's result shape", async () => {
  const project = twoFiles();
  const fixpoint = new Fixpoint({ cwd: project.root });
  const results = await fixpoint.lintFiles("src");
  expect(results).toMatchObject([
    { errorCount: 1, fixableErrorCount: 1, source: OLD, messages: [{ ruleId: POW, line: 1, column: 3 }] },
    {},
  ]);
  expect(results[1]).toEqual({
    filePath: project.path("src/b.js"),
    messages: [],
    suppressedMessages: [],
    usedDeprecatedRules: [],
    errorCount: 0,
    fatalErrorCount: 0,
    warningCount: 0,
    fixableErrorCount: 0,
    fixableWarningCount: 0,
  });
  expect(fixpoint.getRulesMetaForResults(results)).toMatchObject({ [POW]: { fixable: "code" } });
  expect(await (await fixpoint.loadFormatter()).format(results)).toContain("src/a.js\n  1:3  error");
});

test("only outputFixes writes, and undo takes it back", async () => {
  const project = twoFiles();
  const results = await new Fixpoint({ cwd: project.root, fix: true }).lintFiles(["src"]);
  expect([results[0].output, project.read("src/a.js")]).toEqual([NEW, OLD]);
  await Fixpoint.outputFixes(results);
  expect(project.read("src/a.js")).toBe(NEW);
  await undoLastRun(project.root);
  expect(project.read("src/a.js")).toBe(OLD);
});

test("outputFixes keeps an edit made since the file was read", async () => {
  const project = twoFiles();
  const fixpoint = new Fixpoint({ cwd: project.root, fix: true });
  const results = await fixpoint.lintFiles(["src"]);
  project.write({ "src/a.js": "edited" });
  await expect(fixpoint.outputFixes(results)).rejects.toThrow("changed on disk");
  expect(project.read("src/a.js")).toBe("edited");
});

test("a fix function chooses the problems", async () => {
  const [result] = await new Fixpoint({ cwd: twoFiles().root, fix: ({ line }) => line === 2 }).lintText(OLD + OLD);
  expect(result).toMatchObject({ filePath: "<text>", output: OLD + NEW, errorCount: 1 });
});

test("the base goes under the project's config and the override over it", async () => {
  const cwd = twoFiles().root;
  const rulesWith = async options => (await new Fixpoint({ cwd, ...options }).calculateConfigForFile("a.js"))!.rules!;
  expect((await rulesWith({ baseConfig: { rules: { [POW]: 1 } } }))[POW]).toEqual([2]);
  expect((await rulesWith({ overrideConfig: [{ rules: { [POW]: 1 } }] }))[POW]).toEqual([1]);
  expect(await rulesWith({ overrideConfigFile: true, overrideConfig: {} })).toEqual({});
  expect(Object.keys(await rulesWith({ overrideConfigFile: true, presets: ["layout"] }))).toEqual(
    Object.keys(presets.layout.rules!),
  );
});

test("an ignored file gets a warning, unless that is turned off", async () => {
  const options = { cwd: twoFiles().root, ignorePatterns: ["src/a.js"] };
  const fixpoint = new Fixpoint(options);
  expect(await Promise.all(["src/a.js", "src/b.js"].map(name => fixpoint.isPathIgnored(name)))).toEqual([true, false]);
  expect(await fixpoint.lintFiles("src/a.js")).toMatchObject([{ warningCount: 1, errorCount: 0 }]);
  expect(await fixpoint.lintText(OLD, { filePath: "src/a.js", warnIgnored: false })).toEqual([]);
  expect(await new Fixpoint({ ...options, warnIgnored: false }).lintFiles("src/a.js")).toEqual([]);
});

test("bad input is named", async () => {
  const cwd = twoFiles().root;
  expect(() => new Fixpoint({ unsave: true })).toThrow('Did you mean "unsafe"?');
  expect(() => new Fixpoint({ presets: "layout" })).toThrow("takes array, not string");
  await expect(new Fixpoint({ cwd }).lintFiles("missing")).rejects.toThrow('no file or folder "missing"');
  expect(await new Fixpoint({ cwd, errorOnUnmatchedPattern: false }).lintFiles("missing")).toEqual([]);
});
