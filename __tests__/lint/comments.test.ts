import { Linter as ESLintLinter } from "eslint";
import fc from "fast-check";
import { Linter } from "../../api/index.js";
import { placesOf, reporting, withRules } from "../support/places.js";
import { OLD, POW, configWith, tempProject } from "../support/temp-project.js";

const RULES = withRules({ a: reporting("Identifier[name=a]"), b: reporting("Identifier[name=b]") });

function expectAsESLint(code, config) {
  const [ours, theirs] = [new Linter(), new ESLintLinter()].map(linter =>
    [linter.verify(code, config), linter.getSuppressedMessages()].map(placesOf),
  );
  expect(ours, code).toEqual(theirs);
}

describe("disable comments", () => {
  const comment = fc
    .tuple(
      fc.constantFrom("disable", "disable", "enable", "disable-line", "disable-next-line"),
      fc.constantFrom("", "local/a", "local/b", "local/a, local/b", "local/b -- why"),
    )
    .map(([type, rules]) => `/* eslint-${type} ${rules} */`);
  const program = fc
    .array(fc.oneof(comment, fc.constantFrom("a;", "b;", "\n", "\n")), { maxLength: 12 })
    .map(parts => parts.join(" "));

  it("silence, and are called unused, exactly as in ESLint", () => {
    fc.assert(
      fc.property(program, code => expectAsESLint(code, RULES)),
      { seed: 1, numRuns: 400 },
    );
  });

  it("that a fix leaves are all used", () => {
    fc.assert(
      fc.property(program, code => {
        const { output, messages } = new Linter().verifyAndFix(code, RULES);
        expect(messages.filter(({ ruleId }) => ruleId === null)).toEqual([]);
        expect(messages).toHaveLength(new Linter().verify(code, RULES).filter(({ ruleId }) => ruleId).length);
        expect(placesOf(messages)).toEqual(placesOf(new Linter().verify(output, RULES)));
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  it.each([
    ["c; // eslint-disable-line local/a\r\nc;", "c;\r\nc;"],
    ["{\n  // eslint-disable-next-line\n  c;\n}", "{\n  c;\n}"],
    ["/* eslint-disable local/a */\nc;\n/* eslint-enable local/a */\n", "c;\n"],
    ["f(/* eslint-disable-line */c, /* eslint-disable-line */ d);", "f(c, d);"],
    ["typeof/* eslint-disable-line */c;", "typeof c;"],
    ["b; // eslint-disable-line local/a, 'local/b', no-var -- why", "b; // eslint-disable-line 'local/b' -- why"],
  ])("that are unused are removed tidily: %j", (code, output) => {
    expect(new Linter().verifyAndFix(code, RULES).output).toBe(output);
  });

  it("stay where their line break ends a statement", () => {
    const code = "function f() { return /* eslint-disable\n*/ c; }";
    expect(new Linter().verifyAndFix(code, RULES)).toMatchObject({ output: code, withheld: [{ kind: "broken" }] });
  });

  it("keep a fix from being applied", () => {
    const code = `// eslint-disable-next-line ${POW}\n${OLD}`;
    expect(new Linter().verifyAndFix(code, { rules: { [POW]: 2 } })).toMatchObject({ output: code, messages: [] });
  });

  it("are not called unused where their rule threw", () => {
    const config = withRules({
      a: {
        create() {
          throw new Error("out of order");
        },
      },
    });
    expect(
      new Linter().verifyAndFix("a; // eslint-disable-line local/a\na; // eslint-disable-line", config).fixed,
    ).toBe(false);
  });

  it("are not called unused where their rule was filtered out or skipped, or there is no config", () => {
    const code = "a(); // eslint-disable-line no-undef\nb(); // eslint-disable-line\n";
    const project = tempProject({ "eslint.config.mjs": configWith({ "no-undef": 2, [POW]: 2 }), "a.js": code });
    for (const args of [["fix"], ["fix", "--only", POW]]) expect(project.run([...args, "a.js"]).status).toBe(0);
    expect(project.read("a.js")).toBe(code);

    const foreign = `/* eslint-env node */\n/* eslint react/no-danger: 2 */\n// eslint-disable-next-line react/jsx-key\n${code}`;
    const bare = tempProject({ "a.js": foreign });
    expect([bare.run(["fix"]).status, bare.read("a.js")]).toEqual([0, foreign]);
  });
});

describe("config comments", () => {
  it.each([
    "/* eslint local/a: 1, local/b: 'off' */ a; b;",
    "/* eslint no-restricted-syntax: [2, 'Literal'] */ 1;",
    "/* eslint local/a: 1 */ /* eslint local/a: 0 */ a;",
    "/* eslint local/a: 2, no-var: 0 */",
    "/* eslint local/a: 7 */ a;",
    "/* eslint local/a: [2, 'extra'] */ a;",
    "/* eslint local/a: [ */",
    "/* eslint nope/a: 0 */",
    "// eslint local/a: 0\na;",
    "/* eslint-disable nope/a, no-varr */ a; /* eslint-enable nope/a */",
    "/* eslint-disable */ /* eslint nope/a: 2 */ /* eslint-env node */",
    "/* eslint-disable-line\n local/a */ a;",
    "/* eslint-disable-next-line\n local/a */\na;",
    "/* eslint-env node */ process;",
    "/* eslint no-undef: 2, no-global-assign: 2 */ /* global c, d: writable, Map: off */ c = d = Map;",
    "/* global c: maybe */",
    "/* eslint no-implicit-globals: 2 */ /* exported c */ var c, d;",
  ])("act as in ESLint: %j", code => {
    expectAsESLint(code, [
      RULES,
      { languageOptions: { sourceType: "script" }, linterOptions: { reportUnusedInlineConfigs: "warn" } },
    ]);
  });

  it("are warned of under noInlineConfig, and passed over under allowInlineConfig: false", () => {
    const code = "/* eslint-disable */ a; /* global c */ // eslint-disable-line";
    expectAsESLint(code, [RULES, { linterOptions: { noInlineConfig: true } }]);
    expect(placesOf(new Linter().verify(code, RULES, { allowInlineConfig: false }))).toEqual(["1:22 local/a 2"]);
  });

  it("may be `eslint-env` under an eslintrc", () => {
    const project = tempProject({
      ".eslintrc.json": '{ "root": true, "rules": { "no-console": 2 } }',
      "a.js": "/* eslint-env node */\nconsole.log(1);\n",
    });
    expect(placesOf(JSON.parse(project.run(["check", "-f", "json", "a.js"]).stdout)[0].messages)).toEqual([
      "2:1 no-console 2",
    ]);
  });

  it("name the nearest rule to a typo", () => {
    expect(new Linter().verify("// eslint-disable-line no-undeff")[0].message).toBe(
      'There is no rule "no-undeff". Did you mean "no-undef"?',
    );
  });
});
