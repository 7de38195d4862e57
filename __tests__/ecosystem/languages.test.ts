import json from "@eslint/json";
import markdown from "@eslint/markdown";
import yml from "eslint-plugin-yml";
import { Linter } from "../../api/index.js";
import { placesOf, reporting, withRules } from "../support/places.js";

const YAML = { files: ["**/*.yml"], plugins: { yml }, language: "yml/yaml" };
const JSON5 = { files: ["**/*.json"], plugins: { json }, language: "json/json5" };
const MARKDOWN = { files: ["**/*.md"], plugins: { markdown }, language: "markdown/gfm" };

/** Fixes `text` with a rule that replaces the first `from` in it. */
function replace(language, text, from, to, type = "layout") {
  const rule = {
    meta: { type, fixable: "code" },
    create: context => ({
      "Document, Program"(node) {
        const at = context.sourceCode.text.indexOf(from);
        if (at >= 0) {
          context.report({
            node,
            message: "Change.",
            fix: fixer => fixer.replaceTextRange([at, at + from.length], to),
          });
        }
      },
    }),
  };
  return new Linter().verifyAndFix(text, withRules({ rule }, language), language.files[0].replace("**/*", "a"));
}

describe("a layout fix", () => {
  it.each([
    [YAML, "a: 'text'\n", "'text'", "text"],
    [YAML, "a: {b: 1}\n", " {b: 1}", "\n  b: 1"],
    [JSON5, '{"a": 1}', '"a"', "a"],
    [JSON5, "[0x10]", "0x10", "16"],
  ])("that keeps the data is applied (%#)", (language, text, from, to) => {
    expect(replace(language, text, from, to).output).toBe(text.replace(from, to));
  });

  it.each([
    [YAML, "a: 'true'\n", "'true'", "true"],
    [YAML, "a:\n  b: 1\n  c: 2\n", "  c", "c"],
    [YAML, "a: |\n  x\n    y\n", "    y", "  y"],
    [YAML, "a: !!str 1.0\n", "1.0", "1"],
    [JSON5, '{"a": "x  y"}', "  ", " "],
    [JSON5, '["1"]', '"1"', "1"],
    [JSON5, "[-Infinity]", "-", ""],
  ])("that changes the data is withheld (%#)", (language, text, from, to) => {
    expect(replace(language, text, from, to)).toMatchObject({
      output: text,
      withheld: [{ kind: "broken", reason: "the layout change would alter the data" }],
    });
  });
});

describe("any fix", () => {
  it("may change data if its rule is not a layout rule", () => {
    expect(replace(JSON5, "[1]", "1", "2", "problem").output).toBe("[2]");
  });

  it("must parse", () => {
    expect(replace(JSON5, "[1]", "]", "", "problem").withheld[0].reason).toMatch(/does not parse/u);
  });

  it("must not put an alias before its anchor", () => {
    const text = "b: &x 1\na: *x\n";
    expect(replace(YAML, text, text, "a: *x\nb: &x 1\n", "suggestion")).toMatchObject({
      output: text,
      withheld: [{ kind: "broken" }],
    });
  });

  it("is unsafe where it drops a comment", () => {
    expect(replace(JSON5, "[1 /* why */]", " /* why */", "").withheld).toMatchObject([{ kind: "unsafe" }]);
    expect(replace(YAML, "a: 1 # why\n", " # why", "").withheld).toMatchObject([{ kind: "unsafe" }]);
  });

  it("keeps the byte-order mark and CRLF", () => {
    expect(replace(YAML, "\uFEFFa: {b: 1}\r\n", " {b: 1}", "\n  b: 1").output).toBe("\uFEFFa:\r\n  b: 1\r\n");
  });
});

describe("a language", () => {
  it("counts columns and lines its own way", () => {
    const verify = (text, selector, language, name) =>
      placesOf(new Linter().verify(text, withRules({ rule: reporting(selector) }, language), name));
    expect(verify('["\u2028", 1]', "Element > Number", JSON5, "a.json")).toEqual(["1:7 local/rule 2"]);
    expect(verify("a: 1", "YAMLScalar[value=1]:exit", YAML, "a.yml")).toEqual(["1:4 local/rule 2"]);
  });

  it("reports a parse error at its place", () => {
    expect(new Linter().verify("{\n  a: ,\n}", JSON5, "a.json")).toMatchObject([{ fatal: true, line: 2, column: 6 }]);
  });

  it("names a rule that throws on a node with no place", () => {
    const messages = new Linter().verify(
      "[https://example.com]",
      withRules({ rule: reporting("link") }, MARKDOWN),
      "a.md",
    );
    expect(messages).toMatchObject([{ ruleId: "local/rule", fatal: true, line: 1 }]);
  });

  it("has its own option defaults and validation", () => {
    const config = options => withRules({ rule: reporting("yaml") }, { ...MARKDOWN, languageOptions: options });
    expect(new Linter().verify("---\na: 1\n---\n", config({}), "a.md")).toEqual([]);
    expect(new Linter().verify("---\na: 1\n---\n", config({ frontmatter: "yaml" }), "a.md")).toHaveLength(1);
    expect(() => new Linter().verify("", config({ frontmatter: "xml" }), "a.md")).toThrow(/Invalid "languageOptions"/u);
  });

  it("takes config and disable comments, and loses the unused ones", () => {
    const text =
      '// eslint json/no-empty-keys: "warn"\n{\n  // eslint-disable-next-line json/no-empty-keys\n  "a": 1,\n  "": 2\n}';
    const { output, messages } = new Linter().verifyAndFix(text, JSON5, "a.json");
    expect(output).toBe(text.replace(/ {2}\/\/.*\n/u, ""));
    expect(placesOf(messages)).toEqual(["4:3 json/no-empty-keys 1"]);
    expect(new Linter().verifyAndFix("# A\n\n<!-- eslint-disable -->\nText\n", MARKDOWN, "a.md").output).toBe(
      "# A\n\nText\n",
    );
  });

  it("is named with the nearest name when mistyped, and so is a rule for another language", () => {
    expect(() => new Linter().verify("", { ...JSON5, language: "json/jsn5" }, "a.json")).toThrow(
      'Did you mean "json/json5"?',
    );
    expect(() => new Linter().verify("", { plugins: { json }, rules: { "json/sort-keys": 2 } })).toThrow(
      /is for json\/json.*Limit its block/u,
    );
  });
});
