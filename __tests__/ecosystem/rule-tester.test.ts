import json from "@eslint/json";
import { RuleTester as ESLintRuleTester } from "eslint";
import { RuleTester } from "../../api/index.js";
import { replacingCall } from "../support/local-rules.js";
import { reporting } from "../support/places.js";

const rule = {
  meta: {
    fixable: "code",
    hasSuggestions: true,
    schema: [{ type: "string" }],
    messages: { found: "No {{name}}.", drop: "Drop {{name}}." },
  },
  create: context => ({
    [`CallExpression[callee.name=${context.options[0] ?? "f"}]`](node) {
      const data = { name: node.callee.name };
      const suggest = [{ messageId: "drop", data, fix: fixer => fixer.replaceText(node, "null") }];
      context.report({
        node,
        messageId: "found",
        data,
        suggest,
        fix: fixer => fixer.replaceText(node, context.sourceCode.getText(node.arguments[0])),
      });
    },
  }),
};

describe.each([
  ["fixpoint", RuleTester],
  ["ESLint", ESLintRuleTester],
])("a test written for ESLint, in %s", (_name, Tester) => {
  new Tester({ languageOptions: { ecmaVersion: 2020 } }).run("no-f", rule, {
    valid: ["g(a);", { code: "f(a);", options: ["g"], filename: "/elsewhere/a.jsx" }],
    invalid: [
      {
        code: "f(a);",
        output: "a;",
        errors: [
          {
            messageId: "found",
            data: { name: "f" },
            line: 1,
            column: 1,
            suggestions: [{ messageId: "drop", data: { name: "f" }, output: "null;" }],
          },
        ],
      },
      { name: "the output is that of one pass", code: "f(f(a));", output: "f(a);", errors: 2 },
      {
        name: "a comment is lost",
        code: "f(/* why */ a);",
        output: "a;",
        errors: [{ message: /^No/u, suggestions: 1 }],
      },
    ],
  });
  new Tester({ plugins: { json }, language: "json/json" }).run("no-null", reporting("Null"), {
    valid: ["[1]"],
    invalid: [{ code: "[null]", errors: ["Found."] }],
  });
});

describe("RuleTester", () => {
  function run(tested, tests) {
    RuleTester.describe = RuleTester.it = (_title, body) => body();
    try {
      new RuleTester().run("rule", tested, tests);
    } finally {
      RuleTester.describe = RuleTester.it = undefined;
    }
  }

  it.each([
    { code: "f(f(a));", errors: 2, output: "a;" },
    { code: "f(f(a));", errors: 2, output: ["f(a);", "a;"] },
    { code: "f(/* why */ a);", errors: 1, unsafeOutput: "a;" },
  ])("accepts %j", item => {
    expect(() => run(rule, { invalid: [item] })).not.toThrow();
  });

  it.each([
    [{ code: "f(a);", errors: 2, output: "a;" }, "Expected 2 errors, got 1"],
    [{ code: "f(a);", errors: 1, output: "b;" }, "strictly equal"],
    [{ code: "f(a);", errors: 1, output: null }, "strictly equal"],
    [{ code: "f(a);", errors: [{ lin: 1 }], output: "a;" }, 'Did you mean "line"?'],
    [{ code: "f(a);", errors: [{ messageId: "found", data: { name: "g" } }], output: "a;" }, "No g."],
    [{ code: "f(a);", errors: [{ suggestions: null }], output: "a;" }, "has 1 suggestions"],
    [{ code: "f(a + b) * 2;", errors: 1, output: "a + b * 2;" }, "was rejected"],
    [{ code: "f(a", errors: 1 }, "Parsing error"],
    [{ code: "f(a);", errors: 1, output: "a;", parserOptions: {} }, "eslintrc key"],
  ])("fails %j", (item, reason) => {
    expect(() => run(rule, { invalid: [item] })).toThrow(reason);
  });

  it("fails a fix that never settles, and a rule that CRLF upsets", () => {
    expect(() =>
      run(
        replacingCall("f", text => `f(${text} + 1)`),
        { invalid: [{ code: "f(a);", errors: 1, output: "f(a + 1);" }] },
      ),
    ).toThrow("was rejected");
    const returns = {
      create: context => ({
        Program: node => context.sourceCode.text.includes("\r") && context.report({ node, message: "CR." }),
      }),
    };
    expect(() => run(returns, { valid: ["a;\n"] })).toThrow("set `crlf: false`");
    expect(() => run(returns, { valid: [{ code: "a;\n", crlf: false }] })).not.toThrow();
  });
});
