import stylistic from "@stylistic/eslint-plugin";
import { Linter } from "../../api/index.js";
import { withRules } from "../support/places.js";

/** Reports each replacement as a fix of its own, as a formatter does with the hunks of its diff. */
const formatter = hunks => ({
  meta: { type: "layout", fixable: "code" },
  create: context => ({
    Program(node) {
      for (const [from, to] of hunks) {
        const at = context.sourceCode.text.indexOf(from);
        if (at >= 0) {
          context.report({
            node,
            message: "Format.",
            fix: fixer => fixer.replaceTextRange([at, at + from.length], to),
          });
        }
      }
    },
  }),
});

const format = (code, hunks) => new Linter().verifyAndFix(code, withRules({ format: formatter(hunks) }));

describe("a formatter's hunks", () => {
  it("are applied together where each alone would break the code", () => {
    expect(
      format("a\n  .then(b);", [
        ["a\n", "a.then(\n"],
        [" .then(b", " b"],
      ]).output,
    ).toBe("a.then(\n  b);");
    expect(
      format("x = (0XA) + b * (c);", [
        ["0XA)", "0xa"],
        ["(c);", "c);"],
      ]).output,
    ).toBe("x = (0xa + b * c);");
  });

  it("that only move white space must still leave the tree alone", () => {
    const { output, withheld } = format('f("a  b", 0XA);', [
      ["  ", " "],
      ["0XA", "0xa"],
    ]);
    expect(output).toBe('f("a  b", 0xa);');
    expect(withheld).toMatchObject([{ kind: "broken" }]);
  });
});

it("line comments that a plugin joins into a block are not lost", () => {
  const config = { plugins: { stylistic }, rules: { "stylistic/multiline-comment-style": 2 } };
  expect(new Linter().verifyAndFix("// One,\n// and two.\na;", config).output).toBe(
    "/*\n * One,\n * and two.\n */\na;",
  );
});
