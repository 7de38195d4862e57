import fs from "node:fs";
import fc from "fast-check";
import { applyPatch } from "diff";
import { decode, encode } from "../../engine/workspace/encoding.js";
import { hunksOf } from "../../engine/workspace/hunks.js";
import { patchOf, patchRootOf } from "../../engine/workspace/patch.js";
import { tempProject } from "../support/temp-project.js";

const seeded = { seed: 7, numRuns: 120 };

test("any bytes come back from decoding and encoding", () => {
  const bytes = fc
    .array(fc.constantFrom(0, 0, 10, 65, 0xd8, 0xfe, 0xff, 0xef, 0xbb, 0xbf, 0xc3, 0xa9))
    .map(list => Buffer.from(list));
  fc.assert(
    fc.property(bytes, original => {
      const decoded = decode(original);
      expect(encode(decoded.text, decoded)).toEqual(original);
    }),
    { ...seeded, numRuns: 2000 },
  );
});

test.each([
  ["// \x82\xA0\n", "// \x82\n"],
  ["'\x83`' + a", "`\x83\\`${a}`"],
  ["'\x95\\a'", "'\x95a'"],
  ["// \xE0", "// \xC0"],
])("a change that would corrupt a legacy code page is refused (%#)", (before, after) => {
  const original = decode(Buffer.from(before, "latin1"));
  expect(() => encode(after, original)).toThrow("Save it as UTF-8 first");
  expect(encode(`a;${before}`, original).toString("latin1")).toBe(`a;${before}`);
});

test("git applies the patch between any two texts, new and removed files too", () => {
  const text = fc.option(
    fc
      .array(fc.constantFrom("a\n", "b\n", "c\r\n", "\n", "é", "\r", "-- x\n", "\\ y\n", "\uFEFF"), { size: "medium" })
      .map(parts => parts.join("")),
  );
  const pairs = [...fc.sample(fc.tuple(text, text), seeded), [null, ""], ["", null], ["", "a"], ["a", ""]].filter(
    ([before, after]) => before !== after,
  );
  const filesOf = (side: number) =>
    Object.fromEntries(pairs.flatMap((pair, index) => (pair[side] === null ? [] : [[`${index}.txt`, pair[side]]])));
  const project = tempProject(filesOf(0));
  const patches = pairs.map(([before, after], index) =>
    patchOf({ path: project.path(`${index}.txt`), before, after }, project.root),
  );
  project.git(["apply"], { input: Buffer.concat(patches) });
  expect(project.snapshot()).toEqual(tempProject(filesOf(1)).snapshot());
});

test("odd names apply from a subfolder of a repository", () => {
  const names = ["a b.js", "tab\t.js", 'quote".js', "ünï 😀.js", "back\\slash.js", "[id]*.js", "line\nbreak.js"].map(
    name => `sub/${name}`,
  );
  const project = tempProject(Object.fromEntries(names.map(name => [name, "old\n"])));
  project.git(["init", "-q"]);
  const root = patchRootOf(project.path("sub"));
  const input = Buffer.concat(
    names.map(name => patchOf({ path: project.path(name), before: "old\n", after: "new\n" }, root)),
  );
  project.git(["apply"], { input, cwd: "sub" });
  expect(names.map(project.read)).toEqual(names.map(() => "new\n"));
});

test("removing a symbolic link leaves its target", () => {
  const project = tempProject({ "real.js": "x\n" });
  fs.symlinkSync("real.js", project.path("link.js"));
  project.git(["apply"], {
    input: patchOf({ path: project.path("link.js"), before: "x\n", after: null }, project.root),
  });
  expect(fs.readdirSync(project.root)).toEqual(["real.js"]);
});

test("a hunk has three lines of context", () => {
  expect(hunksOf("1\n2\n3\n4\n5\n6\n7\n8\n9\n", "1\n2\n3\n4\nfive\n6\n7\n8\n9\n")).toBe(
    "@@ -2,7 +2,7 @@\n 2\n 3\n 4\n-5\n+five\n 6\n 7\n 8\n",
  );
});

test("a long text whose lines all moved still gets a right patch", () => {
  const lines = Array.from({ length: 2000 }, (_, index) => `${index}\n`);
  const [before, after] = [lines.join(""), lines.toReversed().join("")];
  expect(applyPatch(before, hunksOf(before, after))).toBe(after);
});
