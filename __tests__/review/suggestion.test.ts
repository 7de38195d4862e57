import fs from "node:fs";
import { REPOSITORY, configWith, tempProject } from "../support/temp-project.js";

const ESCAPES = 'var a = "\\a\\c";\n';

it("applies one kind in bulk, and makes no other fix", () => {
  const project = tempProject({ "eslint.config.mjs": configWith({ "no-var": 2 }), "a.js": ESCAPES, "b.js": ESCAPES });
  const { status, stdout } = project.run(["fix", "--suggestion", "no-useless-escape:removeBackslash"]);
  expect([status, project.read("a.js"), stdout]).toEqual([
    0,
    'var a = "ac";\n',
    expect.stringContaining("Fixed 4 problems in 2 files"),
  ]);
});

it("lists the choices where there are several", () => {
  const project = tempProject({ "a.js": ESCAPES });
  const { status, stdout } = project.run(["fix", "--suggestion", "no-useless-escape"]);
  expect([status, project.read("a.js")]).toEqual([1, ESCAPES]);
  expect(stdout).toMatch(
    /2 {2}fixpoint fix --suggestion no-useless-escape:removeBackslash\n.*\n.*no-useless-escape:doubleBackslash/u,
  );
});

it("takes a problem's only suggestion, and does not go on to the problems that this brings up", () => {
  const project = tempProject({ "a.mjs": "const a = 1;\nconst b = a;\n" });
  project.run(["fix", "--suggestion", "no-unused-vars"]);
  expect(project.read("a.mjs").trim()).toBe("const a = 1;");
});

it("verifies a plugin's suggestions, applies overlapping ones in turn and each once, and names them by number", () => {
  const rules = `{ wrap: { meta: { hasSuggestions: true }, create: context => ({ CallExpression(node) {
    const put = text => ({ desc: text, fix: fixer => [fixer.insertTextBefore(node, text), fixer.insertTextAfter(node, ")")] });
    context.report({ node, message: "Wrap it.", suggest: [put("(("), put("void (")] });
  } }) } }`;
  const project = tempProject({ "eslint.config.mjs": configWith({ "local/wrap": 1 }, rules), "a.js": "f(g());\n" });
  project.run(["fix", "a.js", "--suggestion", "local/wrap:1"]);
  expect(project.read("a.js")).toBe("f(g());\n");
  project.run(["fix", "a.js", "--suggestion", "local/wrap:2"]);
  expect(project.read("a.js")).toBe("void (f(void (g())));\n");
});

it("reaches a code block through its processor", () => {
  const config = `import markdown from "@eslint/markdown";
    export default [...markdown.configs.processor, { files: ["**/*.md/*.js"], rules: { "no-useless-escape": 2 } }];`;
  const project = tempProject({ "eslint.config.mjs": config, "a.md": `\`\`\`js\n${ESCAPES}\`\`\`\n` });
  fs.symlinkSync(`${REPOSITORY}/node_modules`, project.path("node_modules"));
  project.run(["fix", "a.md", "--suggestion", "no-useless-escape:removeBackslash"]);
  expect(project.read("a.md")).toBe('```js\nvar a = "ac";\n```\n');
});

it.each([
  ["no-useless-escape:removeBackslas", 'Did you mean "removeBackslash"'],
  ["no-var", "fixpoint fix --only no-var"],
  ["radx", '"radix"'],
  [":x", "RULE:messageId"],
])("refuses %s", (choice, said) => {
  const { status, stderr } = tempProject({ "a.js": ESCAPES }).run(["fix", "--suggestion", choice]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(said)]);
});
