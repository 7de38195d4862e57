import { readFileSync } from "node:fs";
import { Linter } from "../../../api/linter.js";
import { Layers } from "../../../rules/helpers/indent/layers.js";
import { testRule } from "../../support/test-rule.js";

const withOptions = (code, settings) => ({ code, options: [2, settings] });

testRule("indent", {
  valid: [
    "if (on) {\n    go();\n}",
    { code: "if (on) {\n\tgo();\n}", options: ["tab"] },
    "const sum = x +\n y;",
    "if (on) {\n\t go();\n}",
    "say(`\n   text\n`);",
    "list\n    // in order\n    .sort();",
    "if (on)\n    go()\n;[1].map(go)",
    withOptions("list\n.sort()\n     .join();", { MemberExpression: "off" }),
    withOptions("(function () {\ngo();\n})();", { outerIIFEBody: 0 }),
    withOptions("const size =\n  x ? 1 :\n  y ? 2 :\n  3;", { flatTernaryExpressions: true }),
    withOptions("on\n  ? {\n      x,\n    }\n  : 0;", { offsetTernaryExpressions: true }),
    withOptions("on\n? 1\n     : 2;", { ignoredNodes: ["ConditionalExpression"] }),
    withOptions("say(`\n     ${go(\n       1\n     )}`);", { ignoredNodes: ["TemplateLiteral *"] }),
    withOptions("use([\n1,\n     2]);", { ignoredNodes: ["ArrayExpression > *"] }),
    withOptions("   // aside\ngo();", { ignoreComments: true }),
    { code: "type Shape =\n  | {\n      x: 1;\n    }\n  | {\n    y: 1;\n  };", options: [2], filename: "input.ts" },
  ],
  invalid: [
    { code: "{\n\tgo();\n\t  stop();\n}", options: [2], output: "{\n  go();\n  stop();\n}" },
    { code: " go();", errors: [{ line: 1, column: 1, message: "Start this line at the margin." }], output: "go();" },
    {
      code: "{\ngo();\n}",
      options: ["tab"],
      errors: [{ message: "Indent this line by 1 tab." }],
      output: "{\n\tgo();\n}",
    },
    { ...withOptions("switch (key) {\ncase 1:\n}", { SwitchCase: 1 }), output: "switch (key) {\n  case 1:\n}" },
    { ...withOptions(" go(1,\n2);", { CallExpression: { arguments: "first" } }), errors: 2, output: "go(1,\n   2);" },
    { ...withOptions("let x,\ny;", { VariableDeclarator: { let: 2 } }), output: "let x,\n    y;" },
    { code: "{\n    /**\n     * Text.\n     */\n}", options: [2], output: "{\n  /**\n   * Text.\n   */\n}" },
    { code: "{\n    /*\nold();\n    */\n}", options: [2], output: "{\n  /*\nold();\n    */\n}" },
    { code: "{\n    say(`\n    text`);\n}", options: [2], output: "{\n  say(`\n    text`);\n}" },
    {
      code: "list\n        // in order\n        .sort();",
      options: [2],
      errors: 2,
      output: "list\n  // in order\n  .sort();",
    },
    {
      code: "{\n\tx = on &&\n\t\tgo(\n\t\t\t1);\n}",
      options: [2],
      errors: 2,
      output: "{\n  x = on &&\n    go(\n      1);\n}",
    },
    {
      code: "<p>\n    <b>\n        Text\n    </b>\n</p>;",
      options: [2],
      filename: "input.tsx",
      errors: 2,
      output: "<p>\n  <b>\n    Text\n  </b>\n</p>;",
    },
  ],
});

/** The text after one round of fixes. */
function indentOnce(code, filename) {
  const messages = new Linter().verify(code, [{ files: [filename], rules: { indent: ["error", 2] } }], { filename });
  let done = 0;
  const parts = messages.map(({ fix }) => code.slice(done, fix.range[0]) + ((done = fix.range[1]), fix.text));
  return parts.join("") + code.slice(done);
}

describe.each(["javascript.js", "typescript.tsx"])("%s", filename => {
  const code = readFileSync(new URL(`../../../fixtures/indent/${filename}`, import.meta.url), "utf8");

  it("is right as it is", () => expect(indentOnce(code, filename)).toBe(code));

  it.each([
    ["doubled", "$&$&"],
    ["shifted", " $&"],
  ])("is restored in one pass when its indentation is %s", (_name, replacement) => {
    expect(indentOnce(code.replace(/^ +/gmu, replacement), filename)).toBe(code);
  });

  it("is restored with CRLF line ends", () => {
    const windows = code.replaceAll("\n", "\r\n");
    expect(indentOnce(windows.replace(/^ +/gmu, "$&$&"), filename)).toBe(windows);
  });
});

it("indents a chain too long for recursion", () => {
  expect(indentOnce(`list${"\n.next()".repeat(5000)};`, "input.js")).toBe(`list${"\n  .next()".repeat(5000)};`);
});

it("finds the topmost layer of each cell", () => {
  const layers = new Layers();
  for (const [from, to] of [
    [0, 6],
    [1, 3],
    [3, 4],
    [2, 2],
    [5, 4],
  ]) {
    layers.add(from, to);
  }
  expect([...layers.flatten(8)]).toEqual([1, 2, 4, 3, 3, 1, 1, 0]);
});
