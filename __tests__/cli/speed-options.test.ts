import { NEW, OLD, POW, POW_CONFIG, configWith, tempProject } from "../support/temp-project.js";

const manyFiles = Object.fromEntries(
  Array.from({ length: 30 }, (_, i) => [`src/${i}.js`, OLD.repeat(1 + ((i * 7) % 11)) + (i % 5 ? "" : "(")]),
);

describe("--concurrency", () => {
  it("gives the same report and the same files with any number of threads", () => {
    const [alone, ...threaded] = ["off", "2", "3"].map(threads => {
      const project = tempProject({ ...POW_CONFIG, ...manyFiles });
      const { status, stdout } = project.run(["fix", "--concurrency", threads, "-f", "json", "src"]);
      return { status, report: stdout.replaceAll(project.root, ""), files: project.snapshot() };
    });
    expect(alone.files["src/1.js"]).toBe(NEW.repeat(8));
    expect(threaded).toEqual([alone, alone]);
  });

  it("does not write a file that a thread drafted and espree refuses", () => {
    const padding = `// ${"-".repeat(100)}\n`.repeat(200);
    const onlyOxcReads = `${padding}@sealed class A {}\n${OLD}`;
    const project = tempProject({ ...POW_CONFIG, "a.js": onlyOxcReads, "b.js": padding + OLD });
    expect(project.run(["fix", "--concurrency", "2", "a.js", "b.js"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("Parsing error"),
    });
    expect(["a.js", "b.js"].map(project.read)).toEqual([onlyOxcReads, padding + NEW]);
  });

  it("loses only one file to a thread that dies", () => {
    const deadly = `{ exit: { create: () => ({ DebuggerStatement() { process.exit(9); } }) } }`;
    const project = tempProject({
      "eslint.config.mjs": configWith({ [POW]: "error", "local/exit": "error" }, deadly),
      "a.js": OLD,
      "b.js": `debugger;${OLD}`,
      "c.js": OLD,
      "d.js": OLD,
    });
    const { status, stdout } = project.run(["fix", "--concurrency", "2"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/b\.js\n.*thread that worked on it died/);
    expect(["a.js", "b.js", "c.js", "d.js"].map(project.read)).toEqual([NEW, `debugger;${OLD}`, NEW, NEW]);
  });

  it("refuses a value that is no number of threads", () => {
    expect(tempProject().run(["fix", "--concurrency", "0"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"auto" or "off"'),
    });
  });
});

describe("--cache", () => {
  const spy = `{ spy: { create: context => (console.error("linted", context.filename.slice(-4)), {}) } }`;
  const configAt = severity => ({ "eslint.config.mjs": configWith({ [POW]: severity, "local/spy": "error" }, spy) });
  const linted = (project, command = "check") => [
    ...new Set(project.run([command, "--cache", "a.js", "b.js"]).stderr.match(/(?<=linted )\S+/g)),
  ];

  it("skips a file only while it is clean, unchanged and under the same config", () => {
    const project = tempProject({ ...configAt("error"), "a.js": NEW, "b.js": OLD });
    expect(linted(project)).toEqual(["a.js", "b.js"]);
    expect(linted(project, "fix")).toEqual(["b.js"]);
    expect(linted(project)).toEqual([]);
    project.write({ "a.js": OLD });
    expect(linted(project)).toEqual(["a.js"]);
    project.write(configAt("warn"));
    expect(linted(project)).toEqual(["a.js", "b.js"]);
  });

  it("survives a damaged cache", () => {
    const project = tempProject({ ...configAt("error"), "a.js": NEW, "b.js": NEW, ".fixpoint/cache.json": "{ nul" });
    expect(linted(project)).toEqual(["a.js", "b.js"]);
    expect(linted(project)).toEqual([]);
  });
});

it("--timing names phases and rules on stderr", () => {
  const { stdout, stderr } = tempProject({ ...POW_CONFIG, "a.js": OLD }).run(["fix", "--timing"]);
  for (const label of ["parse", "verify", "rules", POW]) expect(stderr).toMatch(new RegExp(`ms +[\\d.]+%  ${label}\n`));
  expect(stdout).not.toContain(" ms ");
});

it("--timing counts espree's share of a threaded run", () => {
  const project = tempProject({ ...POW_CONFIG, "a.js": OLD.repeat(1000), "b.js": OLD });
  expect(project.run(["fix", "--timing", "--concurrency", "2"]).stderr).toContain("%  parse the result with espree\n");
});
