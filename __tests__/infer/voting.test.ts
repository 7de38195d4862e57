import { Linter } from "../../api/linter.js";
import { describeEvidence } from "../../migrations/infer/verdict.js";
import { copies, infer } from "../support/infer.js";

const JS = `import { load } from "./load.js";

export function describe(kind, items) {
  const names = [];
  for (const item of items) {
    if (item.name) {
      names.push(load("names", item.name));
    }
  }
  switch (kind) {
    case "short":
      return names[0];
    case "long":
      return names.join(", ");
    default:
      throw new Error("unknown kind");
  }
}
`;
const JSX = `${JS}
export function List({ items }) {
  return (
    <ul className="list">
      <li>{describe("long", items)}</li>
    </ul>
  );
}
`;
const TS = `${JS}
export interface Item {
  name: string;
  kind: "short" | "long";
}

export class Shelf<T> {
  private items: T[] = [];

  add(item: T): void {
    this.items.push(item);
  }
}
`;

describe.each([
  ["a.js", JS],
  ["a.jsx", JSX],
  ["a.ts", TS],
  ["a.tsx", JSX],
])("recovers the style that %s was just given", (filename, code) => {
  it.each([
    { quotes: ["single"], semi: ["never"], indent: [2, { SwitchCase: 1 }] },
    { quotes: ["double"], semi: ["always"], indent: [4] },
    { quotes: ["single"], semi: ["always"], indent: ["tab", { SwitchCase: 1 }] },
    { quotes: ["backtick"], semi: ["never"], indent: [4, { SwitchCase: 1 }] },
  ])("%j", async style => {
    const rules = Object.fromEntries(Object.entries(style).map(([id, options]) => [id, ["error", ...options]]));
    const { output } = new Linter().verifyAndFix(code, [{ rules }], { filename });
    const inferred = await infer({ [filename]: output });
    expect((await inferred.blocks()).at(-1).rules).toMatchObject(rules);
  });
});

it("counts the places where the choice shows", async () => {
  const inferred = await infer({ "a.js": `${"f('a', 1);\n".repeat(19)}f("a", 1);\n` });
  expect(inferred.text).toContain("quotes: ['error', 'single'], // 95% of 20 places");
});

it("leaves off a split vote", async () => {
  const inferred = await infer({
    ...copies(3, "f('a');\n".repeat(5), "a#.js"),
    ...copies(2, 'f("a");\n'.repeat(5), "b#.js"),
  });
  expect(inferred.verdict("quotes")).toMatchObject({ outcome: "split", evidence: { agreeing: 15, places: 25 } });
  expect(inferred.text).not.toContain("quotes");
});

it("leaves off a rule that reports nothing because nothing bears on it", async () => {
  const inferred = await infer(copies(3, "f(1);\n"));
  for (const id of ["quotes", "jsx-quotes", "arrow-spacing", "indent", "no-var", "eqeqeq"]) {
    expect(inferred.setting(id)).toBe("unseen");
  }
  expect(inferred.setting("semi")).toEqual(["always"]);
});

it("does not let lists on one line settle the vote on tall ones", async () => {
  const inferred = await infer(copies(4, `${"f([1]);\n".repeat(50)}x = [\n  1,\n];\ny = [\n  1\n];\n`));
  expect(inferred.verdict("comma-dangle")).toMatchObject({ outcome: "split", evidence: { agreeing: 4, places: 8 } });
});

it("takes no option that wins by checking less", async () => {
  const inferred = await infer(
    copies(
      4,
      "if (a) f();\nif (a) {\n  f();\n}\nf(a == null, a == 1, a === 2);\n  \nf(function() {}, function () {});\n",
    ),
  );
  for (const id of ["curly", "eqeqeq", "no-trailing-spaces", "space-before-function-paren"]) {
    expect(inferred.setting(id)).toBe("split");
  }
});

it("does not forbid new syntax because the code is old", async () => {
  const inferred = await infer(copies(4, "var a = { b: b };\na = a || {};\n"));
  for (const id of ["no-var", "object-shorthand", "logical-assignment-operators"]) {
    expect(inferred.setting(id)).toBe("against");
  }
});

it("does not let one huge file outvote the project, and says that it differs", async () => {
  const inferred = await infer({ ...copies(12, "f('a');\n".repeat(20)), "vendor.js": 'f("a");\n'.repeat(2000) });
  expect(inferred.setting("quotes")).toEqual(["single"]);
  expect(describeEvidence(inferred.verdict("quotes").evidence)).toBe("10% of 2,240 places; prevails in 12 of 13 files");
});

it.each([
  ["quotes", "f('a', 'b', \"it's\");", ["single", { avoidEscape: true }]],
  ["arrow-parens", "f(a => a, (a) => {}, (b) => {});", ["as-needed", { requireForBlockBody: true }]],
  ["key-spacing", "f({ a : 1 });", [{ beforeColon: true, afterColon: true }]],
  ["eqeqeq", "f(a === 1, a == null);", ["always", { null: "ignore" }]],
  [
    "operator-linebreak",
    "x = a +\n  b +\n  c\n  ? d\n  : e +\n  f;",
    ["after", { overrides: { "?": "before", ":": "before" } }],
  ],
  [
    "space-before-function-paren",
    "function f() {}\nf(function () {});",
    [{ anonymous: "always", named: "never", asyncArrow: "ignore" }],
  ],
])("gives %s the sub-options that the code asks for", async (id, code, options) => {
  expect((await infer(copies(3, `${code}\n`))).setting(id)).toEqual(options);
});

it("samples a large project, in the same way wherever it lies", async () => {
  const files = Object.fromEntries(
    Array.from({ length: 30 }, (_, i) => [`f${i}.js`, `/* ${"word ".repeat(5000)}*/\n${"f('a');\n".repeat(i)}`]),
  );
  const [first, second] = [await infer(files), await infer(files)];
  expect(first.basis).toBe("a sample of 19 of 30 files");
  expect(first.text).toContain(first.basis);
  expect(second.text).toBe(first.text);
});
