import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { builtinRules as eslintRules } from "eslint/use-at-your-own-risk";
import { Linter, builtinRules } from "../../api/index.js";
import { BORROWED_RULES } from "../../rules/borrowed-rules.js";
import { placesOf, reporting, withRules } from "../support/places.js";
import { OLD, POW, REPOSITORY, configWith, tempProject } from "../support/temp-project.js";

it("loads a plugin's rule only when it is on", () => {
  const rules = {
    used: reporting("Identifier"),
    get idle() {
      throw new Error("loaded");
    },
  };
  const config = {
    plugins: { local: { rules } },
    rules: { "local/used": 2, "local/idle": 0 },
    linterOptions: { reportUnusedDisableDirectives: false },
  };
  expect(
    placesOf(new Linter().verify("a; /* eslint local/idle: 0 */ // eslint-disable-line local/idle", config)),
  ).toEqual(["1:1 local/used 2"]);
});

describe("one plugin under two names", () => {
  const rule = {
    meta: { schema: false },
    create: context => ({ Identifier: node => context.report({ node, message: `[${context.options}]` }) }),
  };
  const plugin = { meta: { name: "eslint-plugin-shop", version: "1.0.0" }, rules: { rule } };
  const verify = (settings, code = "a", second = plugin) =>
    new Linter()
      .verify(code, [{ plugins: { one: plugin, two: second } }, ...settings.map(rules => ({ rules }))])
      .map(({ ruleId, severity, message }) => `${ruleId} ${severity} ${message}`);

  it("reports once, as the later setting says", () => {
    expect(verify([{ "one/rule": 2 }, { "two/rule": 1 }])).toEqual(["two/rule 1 []"]);
    expect(verify([{ "one/rule": 2 }, { "two/rule": 1 }, { "one/rule": 2 }])).toEqual(["one/rule 2 []"]);
    expect(verify([{ "two/rule": 2 }, { "one/rule": 0 }])).toEqual([]);
    expect(verify([{ "one/rule": [2, "x"] }, { "two/rule": 1 }])).toEqual(["two/rule 1 [x]"]);
  });

  it("obeys comments under either name", () => {
    expect(verify([{ "two/rule": 2 }], "a // eslint-disable-line one/rule")).toEqual([]);
    expect(verify([{ "two/rule": [2, "x"] }], "a /* eslint one/rule: 1 */")).toEqual(["one/rule 1 [x]"]);
  });

  it("is known by its name and version, where it is a second copy", () => {
    const both = [{ "one/rule": 2, "two/rule": 2 }];
    expect(verify(both, "a", { meta: { ...plugin.meta }, rules: { rule: { ...rule } } })).toHaveLength(1);
    expect(verify(both, "a", { meta: { name: "eslint-plugin-other" }, rules: { rule } })).toHaveLength(2);
  });
});

describe("core rules that are not built in", () => {
  const PATHS =
    '{ paths: { create: context => ({ onCodePathStart(_, node) { context.report({ node, message: "A path." }); } }) } }';
  const files = {
    "eslint.config.mjs": configWith({ "no-undef": 2, "local/paths": 2, [POW]: 2 }, PATHS),
    "a.js": OLD,
    "b.js": OLD,
  };
  const ruleIdsOf = stdout =>
    JSON.parse(stdout)[0]
      .messages.map(({ ruleId }) => ruleId)
      .sort();

  it("come from the project's ESLint, and so do code paths", () => {
    const project = tempProject(files);
    fs.symlinkSync(path.join(REPOSITORY, "node_modules"), project.path("node_modules"), "junction");
    expect(ruleIdsOf(project.run(["check", "-f", "json", "a.js"]).stdout)).toEqual(["local/paths", "no-undef", POW]);
  });

  it("are named once, with the remedy, where it has none", () => {
    const { stdout, stderr } = tempProject(files).run(["check", "-f", "json", "a.js", "b.js"]);
    expect(ruleIdsOf(stdout)).toEqual([POW]);
    expect(stderr.match(/no-undef|local\/paths/gu)).toEqual(["no-undef", "local/paths"]);
    expect(stderr).toContain("npm install --save-dev eslint");
  });

  it("are all known by name", () => {
    expect([...BORROWED_RULES, ...builtinRules.keys()].sort()).toEqual([...eslintRules.keys()].sort());
  });
});

it("a built-in rule links to its page in the package", () => {
  expect(builtinRules.get(POW).meta.docs.url).toBe(pathToFileURL(path.join(REPOSITORY, `docs/rules/${POW}.md`)).href);
});

it("a rule can list the files that the config lints", () => {
  const { root } = tempProject({
    "a.js": "",
    "lib/b.ts": "",
    "lib/b.min.js": "",
    "dist/c.js": "",
    "node_modules/d.js": "",
    "notes.txt": "",
  });
  let files;
  const rule = { create: context => ({ Program: () => (files = context.lintedFiles()) }) };
  new Linter({ cwd: root }).verify("", [{ ignores: ["dist/", "**/*.min.js"] }, withRules({ rule })]);
  expect(files).toEqual([path.join(root, "a.js"), path.join(root, "lib/b.ts")]);
});
