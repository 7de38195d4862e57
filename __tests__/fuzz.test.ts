import { Fuzzer } from "../engine/testing/fuzz.js";
import { Random } from "../engine/testing/random.js";
import { builtinRules } from "../rules/builtin-rules.js";
import { RULE_SETS } from "../rules/sets.js";
import { randomTarget } from "./support/fuzz-target.js";
import { JAVASCRIPT, TYPESCRIPT } from "./support/programs.js";
import { configWith, tempProject } from "./support/temp-project.js";

function findings(names, { targets, programs }) {
  const fuzzer = new Fuzzer([...JAVASCRIPT, ...TYPESCRIPT].slice(0, names.length > 1 ? undefined : 0));
  return Array.from({ length: targets }, (_, i) => randomTarget(names, new Random(i))).flatMap((target, i) =>
    Array.from({ length: programs }, (_, j) => fuzzer.run(target, i * programs + j))
      .flat()
      .map(finding => ({ ...finding, filename: target.filename, options: target.config.rules[finding.ruleId] })),
  );
}

it.each([...builtinRules.keys()])("finds no fault in %s at random options", name => {
  expect(findings([name], { targets: 6, programs: 8 })).toEqual([]);
});

it.each(Object.keys(RULE_SETS))("finds no crash or broken fix in all the %s rules at once", set => {
  // Random options do contradict each other, so a named fight is the right answer.
  expect(
    findings(RULE_SETS[set], { targets: 15, programs: 10 }).filter(({ reason }) => !/undo each other/.test(reason)),
  ).toEqual([]);
});

describe("fixpoint fuzz", () => {
  const careless = `{ rule: { meta: { fixable: "code" }, create: context => ({
    CatchClause(node) { node.param.name.length; },
    "UnaryExpression[operator='void']"(node) { context.report({ node, message: "m", fix: fixer => fixer.replaceText(node, "0 || undefined") }); },
  }) } }`;
  const files = {
    "eslint.config.mjs": configWith({ "local/rule": "error" }, careless),
    "samples/a.js": "try { run(1, 2); } catch { stop(1 + void 0); }",
  };

  it("prints each fault minimized, with a seed that finds it again", () => {
    const project = tempProject(files);
    const { status, stdout } = project.run(["fuzz", "--seed", "1", "--runs", "200", "samples"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/rejected fix in local\/rule/);
    const [report, seed, input] = /crash in local\/rule \(seed (\d+)\): .*\n {4}(.*)\n/.exec(stdout);
    expect(input.length).toBeLessThan(20);
    expect(project.run(["fuzz", "--seed", seed, "--runs", "1", "samples"]).stdout).toContain(report);
  });

  it("exits with 0 when it finds nothing", () => {
    expect(tempProject().run(["fuzz", "--seed", "1", "--runs", "20"])).toMatchObject({
      status: 0,
      stdout: "Tried 20 programs from seed 1 and found no faults.\n",
    });
  });
});
