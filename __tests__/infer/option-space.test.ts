import { Linter as ESLintLinter } from "eslint";
import { Linter } from "../../api/linter.js";
import { OptionSpace } from "../../migrations/infer/option-space.js";
import { NEVER_INFERRED } from "../../migrations/infer/conventions.js";
import { PLACE_COUNTERS } from "../../migrations/infer/places.js";
import { builtinRules } from "../../rules/builtin-rules.js";

const spaceOf = id => new OptionSpace(id, builtinRules.get(id));

it("reads a rule's styles from its schema, default first, without those that check less", () => {
  expect(spaceOf("comma-dangle").choicesAt([])).toEqual([[["never"], ["always"], ["always-multiline"]]]);
  expect(spaceOf("indent").choicesAt([])).toEqual([[[4], ["tab"], [2], [3], [8]]]);
});

it("tries independent options separately", () => {
  expect(spaceOf("comma-spacing").choicesAt([])).toEqual([
    [[{ before: false }], [{ before: true }]],
    [[{ after: true }], [{ after: false }]],
  ]);
});

it("names only rules that exist", () => {
  expect([...NEVER_INFERRED, ...Object.keys(PLACE_COUNTERS)].filter(id => !builtinRules.has(id))).toEqual([]);
});

it("never tries an option that leaves a kind of code unchecked", () => {
  const tried = spaceOf("indent")
    .refinements()
    .map(({ applyTo }) => JSON.stringify(applyTo([2])));
  expect(tried).toContain('[2,{"FunctionExpression":{"parameters":"first"}}]');
  expect(tried.filter(text => /"off"|ignore/.test(text))).toEqual([]);
});

function isRefusedByESLint(id, options) {
  try {
    new ESLintLinter().verify("", { rules: { [id]: ["error", ...options] } });
    return false;
  } catch {
    return true;
  }
}

// ESLint refuses `omitLastInOneLineBlock` beside "never". Such a sub-option must change no report, or it could be chosen.
it("can choose no setting that ESLint refuses", () => {
  const code =
    "f(() => ({}), () => { return {}; }, () => { a; }, () => { a }, class { a; }, class { a });\nimport 'a'\n[0];\nimport 'a';\n[0]";
  const reports = (id, options) =>
    new Linter().verify(code, [{ rules: { [id]: ["error", ...options] } }]).map(({ line, column }) => [line, column]);
  for (const id of [...builtinRules.keys()].filter(
    name => builtinRules.get(name).meta.fixable && !NEVER_INFERRED.has(name),
  )) {
    const space = spaceOf(id);
    for (const main of PLACE_COUNTERS[id] ? [space.start] : space.choicesAt(space.start).flat()) {
      expect(isRefusedByESLint(id, main), id).toBe(false);
      for (const options of space
        .refinements()
        .map(({ applyTo }) => applyTo(main))
        .filter(each => isRefusedByESLint(id, each))) {
        expect(["semi", "arrow-body-style"]).toContain(id);
        expect(reports(id, options), JSON.stringify(options)).toEqual(reports(id, main));
      }
    }
  }
});
