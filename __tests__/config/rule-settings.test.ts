import { Linter } from "../../api/index.js";
import { withRules } from "../support/places.js";

const echo = meta => ({
  meta,
  create: context => ({ Program: node => context.report({ node, message: JSON.stringify(context.options) }) }),
});
const SCHEMA = [
  { enum: ["always", "never"] },
  {
    type: "object",
    properties: { depth: { type: "integer" }, strict: { default: true } },
    additionalProperties: false,
  },
];

function outcome(settings, meta = { schema: SCHEMA }, code = "") {
  const [message] = new Linter().verify(code, [
    withRules({ rule: echo(meta) }),
    ...settings.map(setting => ({ rules: { "local/rule": setting } })),
  ]);
  return message && [message.severity, ...JSON.parse(message.message)];
}

describe("settings of one rule", () => {
  it("keep inherited options under a bare severity", () => {
    expect(outcome([["error", "never"], "off", "warn"])).toEqual([1, "never"]);
    expect(outcome([["error", "never"]], undefined, "/* eslint local/rule: warn */")).toEqual([1, "never"]);
  });

  it("replace inherited options whole", () => {
    expect(
      outcome([
        ["error", "never", { depth: 1 }],
        ["warn", "always"],
      ]),
    ).toEqual([1, "always"]);
  });

  it("lie over `defaultOptions`, key by key", () => {
    const meta = { schema: SCHEMA, defaultOptions: ["always", { depth: 2, strict: false }] };
    expect(outcome([["error", "never", { depth: 5 }]], meta)).toEqual([2, "never", { depth: 5, strict: false }]);
    expect(outcome([], meta)).toEqual([2, "always", { depth: 2, strict: false }]);
  });

  it("get the schema's defaults for keys and not for whole options, and are not written to", () => {
    const options = {};
    expect(outcome([["error", "never", options]])).toEqual([2, "never", { strict: true }]);
    expect(options).toEqual({});
    expect(outcome([], { schema: [{ default: "x" }] })).toEqual([2]);
  });

  it.each([
    [["error", "nevr"], '"nevr" is not one of "always", "never". Did you mean "never"?'],
    [["error", "never", { dept: 1 }], 'it has no option "dept". Did you mean "depth"?'],
    [["error", "never", { depth: "1" }], '"1" should be integer'],
    [["error", "never", {}, 3], "it takes at most 2"],
    ["eror", 'Did you mean "error"?'],
  ])("are refused with the remedy: %j", (setting, hint) => {
    expect(() => outcome([setting])).toThrow(hint);
  });
});

it.each([
  [{ rules: { "no-vars": 2 } }, 'Did you mean "no-var"?'],
  [{ rules: { "no-undeff": 2 } }, 'Did you mean "no-undef"?'],
  [{ ...withRules({ rule: echo({}) }), rules: { "local/rul": 2 } }, 'Did you mean "local/rule"?'],
  [{ rules: { "react/jsx-key": 2 } }, 'needs the plugin "react"'],
  [{ plugins: { react: undefined } }, "it must be an imported plugin"],
  [withRules({ rule: {} }), "has no `create` function"],
  [{ rule: {} }, 'Did you mean "rules"?'],
  [{ env: { node: true } }, "fixpoint migrate"],
  [{ languageOptions: { sourceType: "esm" } }, 'use "module", "commonjs" or "script"'],
  [{ linterOptions: { reportUnusedDisableDirectives: "warning" } }, 'use "off", "warn" or "error"'],
])("a faulty config is refused with the remedy (%#)", (config, hint) => {
  expect(() => new Linter().verify("", config)).toThrow(
    expect.objectContaining({ name: "UserError", message: expect.stringContaining(hint) }),
  );
});

it.each([
  ["quotes", ["double", { avoidEscape: "yes" }]],
  ["quotes", ["double", {}, 1]],
  ["indent", [-1]],
  ["indent", [1.5]],
  ["semi", ["always", { constructor: true }]],
  ["no-console", [{ allow: [1] }]],
  ["one-var", [[]]],
])("refuses the options of %s: %j", (rule, options) => {
  expect(() => new Linter().verify("", { rules: { [rule]: [2, ...options] } })).toThrow(
    `Invalid options for rule "${rule}"`,
  );
});
