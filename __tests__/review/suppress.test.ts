import { configWith, tempProject } from "../support/temp-project.js";

const NEXT = "eslint-disable-next-line no-console";
const LINE = "eslint-disable-line no-console";
const LOG = "console.log(1)";

const CASES = {
  "plain.js": [`if (a) {\n\t${LOG}; ${LOG};\n}\n`, `if (a) {\n\t// ${NEXT}\n\t${LOG}; ${LOG};\n}\n`],
  "two-rules.js": [`${LOG} == null;\n`, `// ${NEXT}, no-eq-null\n${LOG} == null;\n`],
  "crlf-bom.js": [`\uFEFF${LOG};\r\n`, `\uFEFF// ${NEXT}\r\n${LOG};\r\n`],
  "shebang.js": [`#!/usr/bin/env node\n${LOG};\n`, `#!/usr/bin/env node\n// ${NEXT}\n${LOG};\n`],
  "extend-above.js": [
    `// eslint-disable-next-line semi -- why\n${LOG};\n`,
    `// eslint-disable-next-line semi, no-console -- why\n${LOG};\n`,
  ],
  "extend-block.js": [
    `/* eslint-disable-next-line\n  semi,\n*/\n${LOG};\n`,
    `/* eslint-disable-next-line\n  semi, no-console,\n*/\n${LOG};\n`,
  ],
  "extend-beside.js": [`${LOG}; // eslint-disable-line semi\n`, `${LOG}; // eslint-disable-line semi, no-console\n`],
  "expect-error.ts": [`// @ts-expect-error\n\n${LOG};\n`, `// @ts-expect-error\n\n${LOG}; // ${LINE}\n`],
  "pragma-and-note.js": [
    `// prettier-ignore\n${LOG}; // note\n`,
    `// prettier-ignore\n${LOG}; /* ${LINE} */ // note\n`,
  ],
  "docblock.js": [`/** @jest-environment node */ ${LOG};\n`, `/** @jest-environment node */ ${LOG}; // ${LINE}\n`],
  "after-comment.js": [`/* a\n*/ ${LOG};\n`, `/* a\n*/ ${LOG}; // ${LINE}\n`],
  "template.js": [`f(\`a\n b \${${LOG}} c\n\`);\n`, `f(\`a\n b \${${LOG} /* ${LINE} */ } c\n\`);\n`],
  "inside-template.js": [
    "f(`a\n\\d\n`);\n",
    "f( /* eslint-disable no-useless-escape */ `a\n\\d\n` /* eslint-enable no-useless-escape */ );\n",
  ],
  "one-region.js": [
    "f(`\\d\n\\d\n`);\n",
    "f( /* eslint-disable no-useless-escape */ `\\d\n\\d\n` /* eslint-enable no-useless-escape */ );\n",
  ],
  "child.jsx": [`<p>\n  {${LOG}}\n</p>;\n`, `<p>\n  {/* ${NEXT} */}\n  {${LOG}}\n</p>;\n`],
  "flush-child.tsx": [`<>\n{${LOG}}\n</>;\n`, `<>\n{/* ${NEXT} */}\n{${LOG}}\n</>;\n`],
  "attribute.jsx": [`<p\n  a={${LOG}}\n/>;\n`, `<p\n  // ${NEXT}\n  a={${LOG}}\n/>;\n`],
  "between-words.jsx": [`<p>one\n  two {${LOG}}\n</p>;\n`, `<p>one\n  two {${LOG}}{/* ${LINE} */}\n</p>;\n`],
  "jsx-expect-error.tsx": [
    `<p>\n{/* @ts-expect-error */}\n{${LOG}}\n</p>;\n`,
    `<p>\n{/* @ts-expect-error */}\n{${LOG}}{/* ${LINE} */}\n</p>;\n`,
  ],
  "jsx-extend.jsx": [
    `<p>\n{/* eslint-disable-next-line semi */}\n{${LOG}}\n</p>;\n`,
    `<p>\n{/* eslint-disable-next-line semi, no-console */}\n{${LOG}}\n</p>;\n`,
  ],
};

it("puts a working comment wherever a problem remains, and a second run adds none", () => {
  const side = index => Object.fromEntries(Object.entries(CASES).map(([name, texts]) => [name, texts[index]]));
  const project = tempProject(side(0));
  const only = ["--only", "no-console,no-eq-null,no-useless-escape"];
  const { status, stdout } = project.run(["fix", "--suppress", ...only]);
  expect(Object.fromEntries(Object.keys(CASES).map(name => [name, project.read(name)]))).toEqual(side(1));
  expect([status, stdout]).toEqual([0, expect.stringContaining("Suppressed 23 problems in 20 files")]);
  expect(project.run(["fix", "--suppress", ...only]).stdout).toContain("Changed nothing");
});

it("fixes first, copes with a problem that stays on line 1, and silences what its own comments bring up", () => {
  const rules = `{
    whole: { create: context => ({ Program: () => context.report({ loc: { line: 1, column: 0 }, message: "No." }) }) },
    long: { create: context => ({ Program() {
      context.sourceCode.lines.forEach((text, i) => text.includes("console") && text.length > 30 && context.report({ loc: { line: i + 1, column: 0 }, message: "Long." }));
    } }) },
  }`;
  const config = configWith({ "local/whole": 2, "local/long": 1, "no-console": 2, "no-var": 2 }, rules);
  const project = tempProject({ "eslint.config.mjs": config, "a.js": `var a;\n${LOG};\n` });
  project.run(["fix", "--suppress", "a.js"]);
  expect(project.read("a.js")).toBe(
    `let a; // eslint-disable-line local/whole\n// eslint-disable-next-line local/long\n// ${NEXT}\n${LOG};\n`,
  );
  expect(project.run(["check", "--max-warnings", "0", "a.js"]).status).toBe(0);
});

it("adds no comment that the config would ignore, nor one for a warning under --quiet", () => {
  const config = `export default [{ rules: { "no-console": 1 } }, { files: ["a.js"], rules: { "no-console": 2 }, linterOptions: { noInlineConfig: true } }];`;
  const project = tempProject({ "eslint.config.mjs": config, "a.js": LOG, "b.js": LOG });
  expect([project.run(["fix", "--suppress", "--quiet"]).status, project.read("a.js"), project.read("b.js")]).toEqual([
    1,
    LOG,
    LOG,
  ]);
});
