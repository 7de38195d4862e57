import { spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import {
  CLI,
  NEW,
  OLD,
  POW,
  POW_CONFIG,
  REPOSITORY,
  type TempProject,
  configWith,
  envWith,
  tempProject,
} from "../support/temp-project.js";

const NAMES = ["a.js", "b.js", "c.js"];
const threeFiles = () => tempProject({ ...POW_CONFIG, ...Object.fromEntries(NAMES.map(name => [name, OLD])) });

const runWithFault = (project: TempProject, command: string, fault: string) =>
  project.run([command], {
    env: { FAULT: fault },
    nodeArgs: ["--require", path.join(REPOSITORY, "fixtures/faults/inject.cjs")],
  });

test.each([
  ["while staging", "fchmodSync 2", [OLD, OLD, OLD]],
  ["before the first file", "renameSync 2", [OLD, OLD, OLD]],
  ["between two files", "renameSync 3", [NEW, OLD, OLD]],
])("undo repairs a kill %s, past its stale lock", (_, call, texts) => {
  const project = threeFiles();
  const before = project.snapshot();
  expect(runWithFault(project, "fix", `${call} SIGKILL`).signal).toBe("SIGKILL");
  expect(NAMES.map(project.read)).toEqual(texts);
  expect(project.run(["undo"]).status).toBe(0);
  expect(project.snapshot()).toEqual(before);
});

test("an undo that is killed can be run again", () => {
  const project = threeFiles();
  const before = project.snapshot();
  project.run(["fix"]);
  expect(runWithFault(project, "undo", "renameSync 2 SIGKILL").signal).toBe("SIGKILL");
  expect(project.run(["undo"]).stdout).toBe("Restored 2 files.\n");
  expect(project.snapshot()).toEqual(before);
});

test("Ctrl-C during a write lets it finish, and leaves nothing behind", () => {
  const project = threeFiles();
  expect(runWithFault(project, "fix", "renameSync 3 SIGINT").signal).toBe("SIGINT");
  expect(project.snapshot()).toEqual({ ...POW_CONFIG, "a.js": NEW, "b.js": NEW, "c.js": NEW });
  expect(fs.readdirSync(project.path(".fixpoint"))).toEqual([".gitignore", "journal.jsonl"]);
});

test("Ctrl-C stops a rule that never returns", async () => {
  const stuck = "{ stuck: { create() { console.log('stuck'); for (;;); } } }";
  const child = tempProject({ "a.js": OLD, "eslint.config.mjs": configWith({ "local/stuck": 2 }, stuck) }).start([
    "fix",
  ]);
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
});

test("a disk that fills up costs only the files not yet staged", () => {
  const project = threeFiles();
  const { status, stdout } = runWithFault(project, "fix", "fchmodSync 2 ENOSPC");
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/b\.js\n.*Not changed. The disk is full.[^]*Fixed 1 problem in 1 file/u),
  ]);
  expect(project.snapshot()).toEqual({ ...POW_CONFIG, "a.js": NEW, "b.js": OLD, "c.js": OLD });
});

test("nothing is written when the journal cannot be, and the earlier journal stays", () => {
  const project = tempProject({ ...POW_CONFIG, "a.js": OLD });
  project.run(["fix"]);
  project.write({ "big.js": OLD.repeat(500) });
  const before = project.snapshot();
  const limited = spawnSync("sh", ["-c", 'ulimit -f 2; exec "$@"', "sh", process.execPath, CLI, "fix"], {
    cwd: project.root,
    encoding: "utf8",
  });
  expect([limited.status, limited.stdout]).toEqual([1, expect.stringContaining("Its original could not be saved")]);
  expect(project.snapshot()).toEqual(before);
  project.run(["undo"]);
  expect(project.read("a.js")).toBe(OLD);
});

test("a file edited during the run keeps the edit", () => {
  const editor =
    "{ editor: { create: ({ filename }) => (process.getBuiltinModule('fs').writeFileSync(filename, 'edited'), {}) } }";
  const project = tempProject({
    "a.js": OLD,
    "eslint.config.mjs": configWith({ [POW]: 2, "local/editor": 2 }, editor),
  });
  expect(project.run(["fix", "a.js"])).toMatchObject({ status: 1, stdout: expect.stringContaining("changed on disk") });
  expect(project.read("a.js")).toBe("edited");
});

test("two runs at once both land", async () => {
  const names = Array.from({ length: 80 }, (_, index) => `${index}.js`);
  const project = tempProject(Object.fromEntries(names.map(name => [name, "f(x=>Math.pow(2, 3));\n"])));
  const exits = await Promise.all(
    [POW, "arrow-spacing"].map(rule => once(project.start(["fix", "--only", rule]), "exit")),
  );
  expect(exits.map(([status]) => status)).toEqual([0, 0]);
  expect(new Set(names.map(project.read))).toEqual(new Set(["f(x => 2 ** 3);\n"]));
});

test("undo refuses an edited file, and its original outlives the next run", () => {
  const project = threeFiles();
  project.run(["fix"]);
  project.write({ "b.js": "edited();\n" });
  const { status, stdout } = project.run(["undo"]);
  expect([status, ...NAMES.map(project.read)]).toEqual([1, OLD, "edited();\n", OLD]);
  project.run(["fix"]);
  expect(fs.readFileSync(/Its original is in (.*)/u.exec(stdout)![1], "utf8")).toBe(OLD);
});

test("a reader that stops early causes no noise", async () => {
  const child = tempProject({ ...POW_CONFIG, "a.js": OLD }).start(["check"]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([status, stderr.join("")]).toEqual([1, "Using eslint.config.mjs.\n"]);
});

test("input past a limit gets one line each under a cap on memory, and the run goes on", () => {
  const nested = `x = ${"[".repeat(100_000)}${"]".repeat(100_000)};`;
  const project = tempProject({
    "huge.js": Buffer.alloc(17 * 1024 * 1024, "a"),
    "nested.js": nested,
    "nested.ts": nested,
    "chain.cjs": `var a = b${"\n.c()".repeat(20_000)};`,
    "fine.ts": "export var a: number = 1;",
  });
  const command = [
    process.execPath,
    "--max-old-space-size=200",
    CLI,
    "fix",
    "huge.js",
    "nested.js",
    "nested.ts",
    "chain.cjs",
    "fine.ts",
  ];
  const { status, stdout } = spawnSync("sh", ["-c", 'ulimit -v 2000000; exec "$@"', "sh", ...command], {
    cwd: project.root,
    // glibc reserves 64 MB of address space for each thread that happens to allocate.
    env: envWith({ MALLOC_ARENA_MAX: "1" }),
    encoding: "utf8",
  });
  expect(status).toBe(1);
  expect(
    stdout
      .match(/(?<= error {2}).*/gu)
      .map(line => /16 MiB|too deeply/u.exec(line)?.[0])
      .sort(),
  ).toEqual(["16 MiB", "too deeply", "too deeply", "too deeply"]);
  expect(project.read("fine.ts")).toBe("export const a: number = 1;");
});
