import pc from "picocolors";
import { diffView } from "../../cli/picker/diff-view.js";
import { widthOf } from "../../cli/picker/fit-line.js";

const view = (before, after, context = 3) =>
  diffView(before, after, { columns: 40, context, colors: pc.createColors(false) });

it("puts carets under the changed words, past wide characters", () => {
  expect(view("f('日本', a);\n", "f('日本', bc);\n")).toEqual([
    " 1 - f('日本', a);",
    "               ^",
    " 1 + f('日本', bc);",
    "               ^^",
  ]);
});

it("shows changes that are otherwise invisible", () => {
  expect(view("a;\r\n", "a;\n").filter(row => !row.includes("^"))).toEqual([" 1 - a;\\r\\n", " 1 + a;\\n"]);
  expect(view("a;", "a;\n")).toContain(" 1 + a;\\n");
  expect(view("\ta;\n", "    a;\n")[0]).toBe(" 1 - →   a;");
  expect(view("\uFEFFa;\n", "a;\n")[0]).toBe(" 1 - \\ufeffa;");
});

it("keeps the change of a very long line in view", () => {
  const line = word => `${"x, ".repeat(5000)}${word}${", y".repeat(5000)}\n`;
  const rows = view(line("old"), line("fresh"));
  expect(rows).toHaveLength(4);
  expect(rows[2]).toMatch(/….*fresh.*…/u);
  expect(Math.max(...rows.map(widthOf))).toBeLessThanOrEqual(40);
});

it("numbers the lines of both sides, and shows where it leaves some out", () => {
  const middle = "a\nb\nc\nd\n";
  expect(view(`gone\n${middle}`, `${middle}new\n`, 1)).toEqual([" 1 - gone", " 2   a", " :", " 5   d", " 5 + new"]);
});
