import fs from "node:fs";
import path from "node:path";
import { undoLastRun } from "../../engine/workspace/undo.js";
import { WriteSession } from "../../engine/workspace/write-session.js";
import { REPOSITORY, type TempProject, tempProject } from "../support/temp-project.js";

type Step = [name: string, before: string | null, after: string | null];

/** Makes each list of steps one call to `write`, all in one session, and returns the reasons of the faults. */
async function write(project: TempProject, ...calls: Step[][]) {
  const session = await WriteSession.open(project.root);
  const faults = [];
  for (const steps of calls) {
    faults.push(
      ...(await session.write(steps.map(([name, before, after]) => ({ path: project.path(name), before, after })))),
    );
  }
  session.close();
  return faults.map(({ reason }) => reason);
}

test("undo reverses a run that creates, changes and removes", async () => {
  const project = tempProject({ a: "1", b: "2" });
  fs.chmodSync(project.path("b"), 0o700);
  expect(
    await write(project, [
      ["a", "1", "one"],
      ["b", "2", null],
      ["deep/c", null, "3"],
    ]),
  ).toEqual([]);
  expect(project.snapshot()).toEqual({ a: "one", "deep/c": "3" });
  expect((await undoLastRun(project.root))?.restored).toHaveLength(3);
  expect(project.snapshot()).toEqual({ a: "1", b: "2" });
  expect(fs.statSync(project.path("b")).mode & 0o777).toBe(0o700);
  expect(project.exists(".fixpoint")).toBe(false);
});

test("a file written many times goes back to its first state", async () => {
  const project = tempProject({ a: "1" });
  expect(
    await write(
      project,
      [["a", "1", "2"]],
      [
        ["a", "2", "3"],
        ["a", "3", "4"],
      ],
    ),
  ).toEqual([]);
  expect(project.read("a")).toBe("4");
  await undoLastRun(project.root);
  expect(project.read("a")).toBe("1");
});

test("a write goes through a symbolic link and keeps the mode", async () => {
  const project = tempProject({ real: "1" });
  fs.chmodSync(project.path("real"), 0o777);
  fs.symlinkSync("real", project.path("link"));
  await write(project, [["link", "1", "2"]]);
  expect([
    fs.readlinkSync(project.path("link")),
    project.read("real"),
    fs.statSync(project.path("real")).mode & 0o777,
  ]).toEqual(["real", "2", 0o777]);
});

test("a removed symbolic link comes back as a link", async () => {
  const project = tempProject({ real: "1" });
  fs.symlinkSync("real", project.path("link"));
  await write(project, [["link", "1", null]]);
  expect([project.exists("link"), project.read("real")]).toEqual([false, "1"]);
  await undoLastRun(project.root);
  expect(fs.readlinkSync(project.path("link"))).toBe("real");
});

test("each refusal names its cause and leaves the file", async () => {
  const project = tempProject({ edited: "2", locked: "1", taken: "1", latin: Buffer.from([0xe9]) });
  fs.chmodSync(project.path("locked"), 0o444);
  const before = project.snapshot();
  expect(
    await write(project, [
      ["edited", "1", "x"],
      ["locked", "1", "x"],
      ["taken", null, "x"],
      ["latin", "é", "€"],
    ]),
  ).toEqual([
    "It changed on disk after it was read.",
    "It is read-only.",
    "It already exists.",
    expect.stringContaining("legacy code page"),
  ]);
  expect(project.snapshot()).toEqual(before);
});

test("a run that writes nothing keeps the earlier journal", async () => {
  const project = tempProject({ a: "1" });
  await write(project, [["a", "1", "2"]]);
  await write(project, [
    ["a", "2", "2"],
    ["a", "stale", "3"],
  ]);
  await undoLastRun(project.root);
  expect(project.read("a")).toBe("1");
});

test("a second run waits for the first, and gives up in the end", async () => {
  const project = tempProject();
  const first = await WriteSession.open(project.root);
  await expect(WriteSession.open(project.root, { patienceMs: 0 })).rejects.toThrow(
    `Another fixpoint run (process ${process.pid})`,
  );
  const onWait = vi.fn(() => first.close());
  (await WriteSession.open(project.root, { onWait })).close();
  expect(onWait).toHaveBeenCalledExactlyOnceWith(process.pid);
});

describe("the journal", () => {
  const journal = fs.readFileSync(path.join(REPOSITORY, "fixtures/journal-v1/journal.jsonl"), "utf8");
  const after = { "lib/a.js": "const a = 1;\n", "made.js": "made\n" };
  const projectWith = (text: string) => tempProject({ ...after, ".fixpoint/journal.jsonl": text });

  test.each([
    ["whole", journal],
    ["with a last line cut short", `${journal}{"path":"lib/b`],
  ])("of version 1 opens, %s", async (_, text) => {
    const project = projectWith(text);
    await undoLastRun(project.root);
    expect(project.snapshot()).toEqual({ "lib/a.js": "var a = 1;\n", "removed.js": "removed\n" });
  });

  test.each([
    [journal.replace('"version":1', '"version":2'), "format version 2"],
    [`${journal}nonsense\n`, "is damaged"],
  ])("is refused untouched if it cannot be read (%#)", async (text, message) => {
    const project = projectWith(text);
    await expect(undoLastRun(project.root)).rejects.toThrow(message);
    expect([project.snapshot(), project.read(".fixpoint/journal.jsonl")]).toEqual([after, text]);
  });
});
