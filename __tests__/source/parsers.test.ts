import * as typeScriptParser from "@typescript-eslint/parser";
import * as espree from "espree";
import { Linter } from "../../api/linter.js";
import { draftSource, parseSource } from "../../engine/source/parse.js";
import { JAVASCRIPT, TYPESCRIPT } from "../support/programs.js";

const options = { ecmaVersion: 2026, sourceType: "module", parserOptions: { ecmaFeatures: { jsx: true } } };
const listed = tokens => tokens.map(({ type, value, range }) => `${type} ${value} ${range}`);
const fatal = (code, filename, config = {}) =>
  new Linter().verifyAndFix(code, config, { filename }).messages.find(message => message.fatal)?.message;

it.each(JAVASCRIPT)("derives espree's tokens: %s", code => {
  const expected = espree.parse(code, { ...options, ...options.parserOptions, range: true, tokens: true }).tokens;
  expect(listed(parseSource(code, "a.js", options).tokens)).toEqual(listed(expected));
});

it.each(TYPESCRIPT)("derives typescript-eslint's tokens: %s", code => {
  expect(listed(parseSource(code, "a.ts", options).tokens)).toEqual(
    listed(typeScriptParser.parse(code, { range: true, tokens: true }).tokens),
  );
});

it.each(JAVASCRIPT)("drafts the tree that espree gives: %s", code => {
  const ignored = new Set(["parent", "start", "end", "decorators", "phase", "hashbang", "regex"]);
  const plain = ({ ast }) =>
    JSON.parse(
      JSON.stringify(ast, (key, value) =>
        ignored.has(key) ? undefined : typeof value === "bigint" ? `${value}` : value,
      ),
    );
  expect(plain(draftSource(code, "a.js", options))).toEqual(plain(parseSource(code, "a.js", options)));
});

it("lets espree judge what only oxc accepts", () => {
  expect(fatal(`${"run();\n".repeat(2000)}@sealed class A {}`, "a.js")).toMatch(/Parsing error/);
});

it("reads TypeScript that has only a type checker's errors", () => {
  expect(fatal("class A { constructor(a: number); }", "a.ts")).toBeUndefined();
  expect(fatal("let a: = 1;", "a.ts")).toMatch(/Parsing error/);
});

describe.each(["a.js", "a.ts"])("nesting in %s", filename => {
  it.each([
    ["brackets", `${"(".repeat(50_000)}1${")".repeat(50_000)}`],
    ["operators", `${"!".repeat(400_000)}a`],
    ["keywords", `${"typeof ".repeat(400_000)}a`],
    ["else-if", `${"if (a) b;\nelse ".repeat(50_000)};`],
  ])("is refused in one line: %s", (_, code) => {
    expect(fatal(code, filename)).toBe("Parsing error: The code is nested too deeply to analyze");
  });

  it("is not mistaken for brackets in strings", () => {
    expect(fatal("f('((((');\n".repeat(1000), filename)).toBeUndefined();
  });
});

it("finds a redeclaration among the names of a very large file, and no false one", () => {
  const declarations = Array.from({ length: 20_000 }, (_, i) => `let value${i} = ${i};`).join("\n");
  expect(() =>
    parseSource(`${declarations}\ntry {} catch (e) { var e; }\nexport { value7 };`, "a.js", options),
  ).not.toThrow();
  expect(() => parseSource(`${declarations}\n{ var value7; }`, "a.js", options)).toThrow(/value7/);
});
