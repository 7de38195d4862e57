import { testRule } from "../../support/test-rule.js";

testRule("prefer-const", {
  valid: [
    "let count = 0; count++;",
    "let found; if (a) found = 1;",
    "for (let end = 3; ;) use(end);",
    "let rest; [box.first, rest] = list;",
    { code: "let { a, b } = pair; b++;", options: [{ destructuring: "all" }] },
    { code: "let timer; const stop = () => timer; timer = 1;", options: [{ ignoreReadBeforeAssign: true }] },
  ],
  invalid: [
    { code: "{let size;size=1}", output: "{const size=1}" },
    { code: "for (let item of list) use(item);", output: "for (const item of list) use(item);" },
    { code: "let { a, b } = pair;", errors: 2, output: "const { a, b } = pair;" },
    { code: "let { a, b } = pair; b++;" },
    { code: "let limit = 3, count = 0;\ncount += limit;", output: "const limit = 3;\nlet count = 0;\ncount += limit;" },
    { code: "{\n  let a = 1,\n      b = 2;\n}", errors: 2, output: "{\n  const a = 1,\n        b = 2;\n}" },
    {
      code: "{\n  let a, // first\n      b;\n\n  a = 1;\n  b = 2;\n}",
      errors: 2,
      output: "{\n  // first\n  const a = 1;\n  const b = 2;\n}",
    },
    { code: "/** The id. */\nlet id;\nprepare();\nid = 1;", output: "prepare();\n/** The id. */\nconst id = 1;" },
    { code: "let a;\nlet b;\n({ a, b } = pair);", errors: 2, output: "const { a, b } = pair;" },
    { code: "let shape: Shape;\nshape = make();", filename: "input.ts", output: "const shape: Shape = make();" },
    { code: "type Id = 1;\nlet Id;\nId = 1;", filename: "input.ts", output: "type Id = 1;\nconst Id = 1;" },
    { code: "let head;\nuse(head);\nhead = 1;" },
    { code: "let total;\ntotal += 1;" },
    { code: "let head;\n[head, tail] = list;" },
    { code: "let id;\nshow();\nid = 1;\nfunction show() { return id; }" },
    { code: "let off;\noff = watch(() => off());", unsafeOutput: "const off = watch(() => off());" },
    { code: "let result = 0;\neval(code);", unsafeOutput: "const result = 0;\neval(code);" },
  ],
});
