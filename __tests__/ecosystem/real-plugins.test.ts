import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { Fixpoint, builtinRules } from "../../api/index.js";

const cwd = path.resolve("fixtures/eslint-project");

/** Plugins' messages must be the same to the letter; those of built-in rules and of the parser are in our own words. */
function comparable({ ruleId, severity, line, column, endLine, endColumn, message, fix, suggestions }) {
  if (ruleId === null || builtinRules.has(ruleId)) return { ruleId, severity, line, column };
  return {
    ruleId,
    severity,
    line,
    column,
    endLine,
    endColumn,
    message,
    fix,
    suggestions: suggestions?.map(({ desc }) => desc),
  };
}

const summaryOf = results =>
  results.map(({ filePath, messages, suppressedMessages, output }) => ({
    filePath,
    output,
    messages: messages.map(comparable),
    suppressed: suppressedMessages.map(comparable),
  }));

describe.each([
  [
    "core",
    [
      "no-undef",
      "no-fallthrough",
      "no-unreachable",
      "no-this-before-super",
      "getter-return",
      "no-global-assign",
      "max-len",
    ],
  ],
  ["typescript", ["@typescript-eslint/no-floating-promises", "@typescript-eslint/no-unnecessary-type-assertion"]],
  ["stylistic", ["@stylistic/indent", "@stylistic/jsx-quotes"]],
  ["react", ["react/jsx-key", "react/prop-types", "no-unused-vars"]],
  ["hooks", ["react-hooks/rules-of-hooks", "react-hooks/exhaustive-deps"]],
  ["import", ["import/named", "import/no-cycle", "import/no-unresolved", "import/namespace"]],
  ["unicorn", ["unicorn/prefer-includes", "unicorn/no-array-for-each"]],
  ["yaml", ["yml/indent", "yml/plain-scalar", "eol-last"]],
  ["json", ["json/no-duplicate-keys", "json/sort-keys"]],
  ["markdown", ["markdown/heading-increment", "markdown/no-missing-atx-heading-space"]],
  ["fences", ["no-undef", "@stylistic/brace-style", "prefer-const"]],
])("an ESLint config with %s", (folder, someRules) => {
  const files = fs.readdirSync(path.join(cwd, folder)).map(name => `${folder}/${name}`);

  it("reports what ESLint reports", async () => {
    const ours = await new Fixpoint({ cwd }).lintFiles(files);
    expect(summaryOf(ours)).toEqual(summaryOf(await new ESLint({ cwd }).lintFiles(files)));
    expect(ours.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))).toEqual(
      expect.arrayContaining(someRules),
    );
  });

  it("has every fix that ESLint makes pass verification", async () => {
    const ours = await new Fixpoint({ cwd, fix: true }).lintFiles(files);
    expect(summaryOf(ours)).toEqual(summaryOf(await new ESLint({ cwd, fix: true }).lintFiles(files)));
  });
});

it("gives typed rules the current text in every pass, in CI too", async () => {
  vi.stubEnv("CI", "true");
  const code =
    'import { save } from "./store.js";\n\nexport const run = ((save as typeof save) as typeof save) as typeof save;\n';
  const [{ output }] = await new Fixpoint({ cwd, fix: true }).lintText(code, { filePath: "typescript/shop.ts" });
  vi.unstubAllEnvs();
  expect(output).toContain("run = ((save));");
});
