import { copies } from "../support/infer.js";
import { configWith, tempProject } from "../support/temp-project.js";

const CODE = copies(3, "f('a', \"b\");\n");
const CONFIG = "eslint.config.mjs";

it("writes a config, says what it left off, and can be undone", () => {
  const project = tempProject({ ...CODE, "broken.js": "f(", "vendor/a.js": "f()\n".repeat(30) });
  const { status, stdout, stderr } = project.run(["init", "--ignore-pattern", "vendor/"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/vote is split:\n {2}quotes +"double" has 50% of 6 places\n/);
  expect(stdout).toMatch(
    /gives no evidence:[^]*jsx-quotes[^]*Wrote eslint\.config\.mjs with \d+ rules, inferred from 3 files\./,
  );
  expect(stderr).toContain("Left out broken.js: Unexpected token");
  expect(project.read(CONFIG)).toContain('semi: ["error", "always"], // 100% of 3 places');
  expect(project.read(CONFIG)).toContain('ignores: ["vendor/"]');
  expect(project.run(["undo"]).status).toBe(0);
  expect(project.exists(CONFIG)).toBe(false);
});

it("prints a patch with --diff", () => {
  const project = tempProject(CODE);
  const { status, stdout } = project.run(["init", "--diff"]);
  expect([status, project.exists(CONFIG)]).toEqual([1, false]);
  project.git(["apply"], { input: stdout });
  expect(project.read(CONFIG)).toContain("export default [");
});

it("takes the config back when --test fails with it", () => {
  const project = tempProject({
    ...CODE,
    "test.cjs": `process.exit(Number(require("fs").existsSync("${CONFIG}")));\n`,
  });
  const { status, stdout } = project.run(["init", "--test", "node test.cjs"]);
  expect([status, stdout, project.exists(CONFIG)]).toEqual([1, "", false]);
});

it.each([
  [CONFIG, "export default [];"],
  ["fixpoint.config.ts", "export default [];"],
  [".eslintrc.json", "{}"],
  ["package.json", '{ "eslintConfig": {} }'],
])("does not replace %s, from its folder or one below", (name, text) => {
  const project = tempProject({ ...CODE, "package.json": "{}", [name]: text });
  const before = project.snapshot();
  for (const cwd of [".", "src"]) {
    const { status, stderr } = project.run(["init"], { cwd });
    expect(status).toBe(2);
    expect(stderr).toMatch(new RegExp(`has a config already: .*${name}\\n.*--extend`));
  }
  expect(project.snapshot()).toEqual(before);
});

it.each([
  [{}, [], "too little code"],
  [{ "a.js": "" }, [], "too little code"],
  [{ ...CODE, "notes.txt": "" }, ["notes.txt"], "neither JavaScript nor TypeScript"],
  [CODE, ["scr"], 'Did you mean "src"'],
  [CODE, ["--extend"], "no config to extend"],
])("writes nothing for %j and %j", (files, args, message) => {
  const project = tempProject(files);
  const { status, stderr } = project.run(["init", ...args]);
  expect([status, project.exists(CONFIG)]).toEqual([2, false]);
  expect(stderr).toContain(message);
});

describe("--extend", () => {
  const proposed = stdout => new Function(`return [${stdout}]`)()[0].rules;

  it("proposes the rules that the config does not mention and no file breaks", () => {
    const config =
      `${configWith({ "eol-last": "off", "local/comma-dangle": "off", "semi-style": "error" })}\n`.replaceAll('"', "'");
    const project = tempProject({ ...copies(9, "f('a', 'b');\n"), "slip.js": "f('a','b');\n", [CONFIG]: config });
    const { status, stdout } = project.run(["init", "--extend"]);
    expect([status, project.read(CONFIG)]).toEqual([0, config]);
    expect(proposed(stdout)).toMatchObject({ quotes: ["error", "single"], semi: ["error", "always"] });
    expect(stdout).toContain("semi: ['error', 'always'], // 100% of 11 places");
    for (const id of ["eol-last", "comma-dangle", "semi-style", "comma-spacing", "jsx-quotes"]) {
      expect(proposed(stdout)).not.toHaveProperty(id);
    }
  });

  it("checks the files outside the sample too, under an eslintrc as well", () => {
    const large = `/* ${"word ".repeat(110_000)}*/\nf("a");\n`;
    const { stdout, stderr } = tempProject({
      ...copies(3, "f('a');\n"),
      "large.js": large,
      ".eslintrc.json": "{}",
    }).run(["init", "--extend"]);
    expect(stderr).toContain("would report nothing in 4 files. The counts are from a sample of 3 of 4 files.");
    expect(proposed(stdout)).toHaveProperty("semi");
    expect(proposed(stdout)).not.toHaveProperty("quotes");
  });
});
