import { spawnSync } from "node:child_process";
import path from "node:path";
import fc from "fast-check";
import { applyEdits } from "../../engine/fix/fix.js";
import { editsBetween } from "../../engine/fix/text-edits.js";
import { REPOSITORY, tempProject } from "../support/temp-project.js";

const installed = name => path.join(REPOSITORY, "node_modules", name);

function transform(code, files, args: string[] = [], name = "t.cjs") {
  const project = tempProject({ [name]: code, ...files });
  return { ...project, ...project.run(["codemod", "-t", name, ...args]) };
}

it.each(["js-codemod/transforms/arrow-function.js", "commonjs-to-es-module-codemod/dist/index.js"])(
  "gives jscodeshift's bytes for %s",
  name => {
    const files = {
      "src/a.js":
        'const fs = require("fs");\nconst { b } = require("./b");\n\n// Reads.\nfunction read(names) {\n  return names.map(function (name) {\n'
        + "    return fs.readFileSync(this.root + name, b);\n  }.bind(this));\n}\n\nmodule.exports = read;\n",
      "src/b.js":
        'module.exports.b = "utf8";\nsetTimeout(function () {\n  this.a();\n  this.b(<i title="x" />);\n}.bind(this));\n',
    };
    const [ours, theirs] = [tempProject(files), tempProject(files)];
    expect(ours.run(["codemod", "-t", installed(name), "src"]).status).toBe(0);
    spawnSync(
      process.execPath,
      [installed("jscodeshift/bin/jscodeshift.js"), "--run-in-band", "--no-babel", "-t", installed(name), "src"],
      { cwd: theirs.root },
    );
    expect(ours.snapshot()).toEqual(theirs.snapshot());
    for (const [file, text] of Object.entries(files)) expect(ours.read(file)).not.toBe(text);
  },
);

it("runs CommonJS, ESM and TypeScript transforms in order, with parsers, options and reports", () => {
  const project = tempProject({
    "package.json": '{ "type": "module" }',
    "mods/one.js":
      'const { mark } = require("./mark.cjs");\nmodule.exports = (file, api, options) => file.source + mark(options);',
    "mods/mark.cjs":
      'const j = require("jscodeshift");\nexports.mark = ({ n, to, on, off }) => j(`one(${JSON.stringify([n, to, on, off])});`).toSource();',
    "mods/two.mjs": `import j from "jscodeshift";
      export const parser = "ts";
      export default async function (file, api) {
        await new Promise(resolve => setTimeout(resolve));
        api.report(file.path + " has " + api.j(file.source + "let t: T;").find(j.TSTypeReference).size());
        return file.source + "two();";
      }`,
    "mods/three.ts": `import type { API, FileInfo } from "jscodeshift";
      export default (file: FileInfo, { jscodeshift: j, stats }: API): string => (stats("seen"), j(file.source).toSource() + "three();");`,
    "src/a.js": "",
    "src/b.tsx": "let b: B = <i />;",
  });
  const args = [
    "-t",
    "mods/one.js",
    "-t",
    "mods/two.mjs",
    "-t",
    "mods/three.ts",
    "--n=1",
    "--to",
    "x",
    "--on",
    "src",
    "--no-off",
  ];
  const { status, stdout } = project.run(["codemod", ...args]);
  expect(project.read("src/a.js")).toBe('one([1,"x",true,false]);two();three();');
  expect(stdout).toContain("src/a.js has 1");
  expect(stdout).toContain("1  seen");
  // The second transform's parser cannot read JSX, so the first one's change is dropped too.
  expect([status, project.read("src/b.tsx")]).toEqual([1, "let b: B = <i />;"]);
});

it("leaves a file alone whose transform fails, and names the cause", () => {
  const code = `module.exports = ({ path, source }, { j }) => ({
    "throws.js": () => { throw new Error("no luck"); },
    "syntax.js": () => source + "(",
    "constant.js": () => source.replace("let", "const"),
    "object.js": () => j(source),
    "hangs.js": () => new Promise(() => {}),
    "skips.js": () => null,
    "fine.js": () => source + "b();",
  })[path]();`;
  const text = "let a = 1;\na++;\n";
  const names = ["throws", "syntax", "constant", "object", "hangs", "skips"].map(name => `${name}.js`);
  const { status, stdout, read } = transform(code, Object.fromEntries([...names, "fine.js"].map(name => [name, text])));
  expect(status).toBe(1);
  for (const cause of [
    /throws.js .*no luck/,
    /syntax.js .*does not parse/,
    /constant.js:1 .*constant/,
    /object.js .*toSource/,
    /hangs.js .*never settled/,
  ]) {
    expect(stdout).toMatch(cause);
  }
  expect(names.map(read)).toEqual(names.map(() => text));
  expect(read("fine.js")).toBe(`${text}b();`);
});

it("reports lost comments and captured names, but not code that only moves", () => {
  const code = String.raw`module.exports = ({ path, source }) => (path === "moved.js"
    ? "{\n" + source.trim().split("\n").reverse().map(line => "  " + line).join("\n") + "\n}"
    : source.replace("// why", "").replace(/\bold\b/g, "fresh"));`;
  const { status, stdout, read } = transform(code, {
    "comment.js": "a();\n// why\nb();\n",
    "untouched.js": "function f(old) {\n  return old + fresh;\n}\n",
    "renamed.js": "let old = 1;\nfunction f(fresh) {\n  return old;\n}\n",
    "moved.js": "function f(a) { return a + 1; }\nfunction g(b, a) { return a + b; }\nfunction h() { return a; }\n",
  });
  expect(stdout).toMatch(/comment.js:2 +warning +the comment "why" would be lost/);
  expect(stdout).toMatch(/untouched.js:1 +warning +`fresh` would refer to another/);
  expect(stdout).toMatch(/renamed.js:3 +warning +`old`, renamed to `fresh`/);
  expect(stdout).not.toContain("moved.js");
  expect([status, read("comment.js")]).toEqual([0, "a();\n\nb();\n"]);
});

describe("the file's style", () => {
  const code = `const j = require("jscodeshift");
    module.exports = ({ source }, api, { style }) => j(source).find(j.ReturnStatement).replaceWith(({ node }) =>
      j.ifStatement(j.template.expression\`is("a")\`, j.blockStatement([j.expressionStatement(j.callExpression(node.argument, [j.literal("b")]))]))).toSource(style);`;
  const styled = (quote, indent, lines) => lines.join("\n").replaceAll("'", quote).replaceAll(">", indent);
  const before = ["x('');", "function f() {", ">return g;", "}", ""];
  const after = ["x('');", "function f() {", ">if (is('a')) {", ">>g('b');", ">}", "}", ""];

  it("carries into new code", () => {
    const filesOf = lines => ({
      "tabs.js": `\uFEFF${styled("'", "\t", lines).replaceAll("\n", "\r\n")}`,
      "four.js": styled('"', "    ", lines),
      "two.js": styled("'", "  ", lines),
    });
    const { read } = transform(code, filesOf(before));
    for (const [name, text] of Object.entries(filesOf(after))) expect(read(name)).toBe(text);
  });

  it("gives way to the transform's print options", () => {
    const { read } = transform(code, { "a.js": styled("'", "  ", before) }, ['--style={"quote":"double"}']);
    expect(read("a.js")).toContain('g("b")');
  });
});

it("runs on syntax that only the transform's parser reads", () => {
  const { stdout, read } = transform(
    'module.exports = file => file.source + "b();";',
    { "a.js": "/* @flow */ let a: ?T;" },
    ["--parser", "flow"],
  );
  expect([read("a.js"), stdout]).toEqual(["/* @flow */ let a: ?T;b();", expect.stringContaining("not checked")]);
});

it.each([
  [["-t", "commonjs-to-ems"], 'Did you mean "commonjs-to-esm"?'],
  [["-t", "a.js"], "must export a function"],
  [["-t", "broken.js"], "Cannot load the transform"],
  [["-t", "prototype-to-class", "--dry"], "use: --diff"],
  [["-t", "prototype-to-class", "--dif"], "Did you mean --diff?"],
  [["-t", "prototype-to-class", "--interactive"], "needs a terminal"],
])("refuses %j", (args, message) => {
  expect(tempProject({ "a.js": "", "broken.js": "(" }).run(["codemod", ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

it("finds edits that turn any text into any other", () => {
  const text = fc.array(fc.constantFrom("a", "b1", " ", "\t", "\n", "\r\n", "(", "😀")).map(parts => parts.join(""));
  fc.assert(
    fc.property(text, text, (before, after) => applyEdits(before, editsBetween(before, after)) === after),
    { seed: 7, numRuns: 300 },
  );
});
