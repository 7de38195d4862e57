import path from "node:path";
import { fileURLToPath } from "node:url";
import sarifSchema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json" with { type: "json" };
import Ajv from "ajv";
import { SaxesParser } from "saxes";
import { Parser as TapParser } from "tap-parser";
import { loadFormatter } from "../../api/formatters/load-formatter.js";
import { lintResultOf } from "../../api/lint-result.js";
import { OLD, POW, POW_CONFIG, tempProject } from "../support/temp-project.js";

const cwd = path.resolve("/project");
const TEXT = `<b a="1">&amp; 'it' ]]> # TODO: \\ 𝒳\n...\nnot ok 9\r\t`;
const FILE = path.join(cwd, `a <&"> # SKIP 100%.js`);
const CLEAN = path.join(cwd, "clean.js");
const silenced = {
  ruleId: "b",
  severity: 2,
  message: "Quiet.",
  line: 5,
  column: 1,
  suppressions: [{ kind: "directive", justification: "why" }],
};
const RESULTS = [
  {
    ...lintResultOf(
      FILE,
      [
        { ruleId: "x/<a>", severity: 2, message: TEXT, line: 2, column: 3, endLine: 2, endColumn: 4 },
        { ruleId: "b", severity: 1, message: "Bell \x07, half \uD800.", line: 4, column: 1 },
        { ruleId: null, severity: 2, fatal: true, message: "Not read.", line: 0, column: 0 },
      ],
      [silenced],
    ),
    source: "one;\nif (a < b) c;\n",
  },
  lintResultOf(CLEAN, []),
];
const rulesMeta = { b: { docs: { description: "About b.", url: "https://example.com/b" } } };

const format = async (name, results = RESULTS, more = {}) =>
  (await loadFormatter(name, cwd))(results, { cwd, rulesMeta, ...more });

/** The elements by name. The parser throws on any XML that is not well-formed. */
async function elementsOf(name, results = RESULTS) {
  const [parser, elements] = [new SaxesParser(), {}];
  let last;
  parser.on("opentag", tag => (elements[tag.name] ??= []).push((last = { ...tag.attributes })));
  parser.on("text", text => text.trim() && (last.text = text));
  parser.write(await format(name, results)).close();
  return elements;
}

it("checkstyle reads back as XML", async () => {
  expect(await elementsOf("checkstyle")).toMatchObject({
    file: [{ name: FILE }, { name: CLEAN }],
    error: [
      { line: "2", column: "3", severity: "error", message: `${TEXT} (x/<a>)`, source: "eslint.rules.x/<a>" },
      { severity: "warning", message: "Bell \\u0007, half \\ud800. (b)" },
      { message: "Not read." },
    ],
  });
});

it("jslint-xml reads back as XML", async () => {
  expect(await elementsOf("jslint-xml")).toMatchObject({
    file: [{ name: FILE }, { name: CLEAN }],
    issue: [
      { line: "2", char: "3", evidence: "if (a < b) c;", reason: `${TEXT} (x/<a>)` },
      { evidence: "" },
      { line: "0" },
    ],
  });
});

it("junit reads back as XML", async () => {
  expect(await elementsOf("junit")).toMatchObject({
    testsuite: [
      { name: FILE, tests: "3", failures: "2", errors: "1" },
      { name: CLEAN, tests: "1", failures: "0" },
    ],
    failure: [{ message: TEXT, text: `line 2, col 3, Error - ${TEXT} (x/<a>)` }, {}],
    error: [{ message: "Not read." }],
  });
});

it.each([
  ["checkstyle", "checkstyle"],
  ["jslint-xml", "jslint"],
  ["junit", "testsuites"],
])("%s is a whole document with no files", async (name, root) => {
  expect(Object.keys(await elementsOf(name, []))).toEqual([root]);
});

it("tap reads back as TAP", async () => {
  const events = TapParser.parse(await format("tap"), { strict: true });
  const [failed, passed] = events.filter(([kind]) => kind === "assert").map(([, test]) => test);
  expect(failed).toMatchObject({
    ok: false,
    skip: false,
    name: FILE,
    diag: {
      message: TEXT,
      severity: "error",
      data: { line: 2, column: 3, ruleId: "x/<a>" },
      messages: [{ severity: "warning" }, { message: "Not read." }],
    },
  });
  expect(passed).toMatchObject({ ok: true, name: CLEAN });
  expect(events.find(([kind]) => kind === "complete")[1]).toMatchObject({ count: 2, pass: 1, fail: 1 });
});

it("sarif meets the standard's schema", async () => {
  const validate = new Ajv({ meta: false, validateSchema: false, schemaId: "auto" }).compile(sarifSchema);
  validate(JSON.parse(await format("sarif")));
  expect(validate.errors).toBeNull();
});

it("sarif reads back, with paths from the project's root", async () => {
  const {
    version,
    runs: [{ tool, results, originalUriBaseIds }],
  } = JSON.parse(await format("sarif"));
  const {
    artifactLocation: { uri, uriBaseId },
    region,
  } = results[0].locations[0].physicalLocation;
  expect(version).toBe("2.1.0");
  expect(fileURLToPath(new URL(uri, originalUriBaseIds[uriBaseId].uri))).toBe(FILE);
  expect(region).toEqual({ startLine: 2, startColumn: 3, endLine: 2, endColumn: 4 });
  expect(results).toMatchObject([
    { level: "error", message: { text: TEXT } },
    { level: "warning" },
    {},
    { suppressions: [{ kind: "inSource", justification: "why" }] },
  ]);
  expect(results[2].locations[0].physicalLocation.region).toBeUndefined();
  expect(tool.driver.rules[results[1].ruleIndex]).toMatchObject({ id: "b", shortDescription: { text: "About b." } });
});

it("compact keeps each problem on one line", async () => {
  const lines = (await format("compact")).split("\n");
  expect(lines.slice(0, 3).map(line => /^(.*): line (\d+), col (\d+), (\w+) - /u.exec(line).slice(1))).toEqual([
    [FILE, "2", "3", "Error"],
    [FILE, "4", "1", "Warning"],
    [FILE, "0", "0", "Error"],
  ]);
  expect(lines.slice(3)).toEqual(["", "3 problems", ""]);
});

describe("a rule's name", () => {
  it("links to its page, and the address cannot drive the terminal", async () => {
    const meta = { b: { docs: { url: "https://example.com/\x1Bb" } } };
    expect(await format("stylish", RESULTS, { links: true, rulesMeta: meta })).toContain(
      "\x1B]8;;https://example.com/%1Bb\x07b\x1B]8;;\x07",
    );
  });

  it("is a link only where the terminal can show one", () => {
    const project = tempProject({ ...POW_CONFIG, "a.js": OLD });
    expect(project.run(["check"], { env: { FORCE_COLOR: "1", FORCE_HYPERLINK: "1" } }).stdout).toContain(
      `docs/rules/${POW}.md\x07${POW}`,
    );
    expect(project.run(["check"], { env: { FORCE_COLOR: "1", FORCE_HYPERLINK: "" } }).stdout).not.toContain("\x1B]8");
  });
});

describe("a formatter of the project's", () => {
  const body = "async (results, { rulesMeta }) => `${results[0].errorCount} ${Object.keys(rulesMeta)}`";
  const files = {
    ...POW_CONFIG,
    "a.js": OLD,
    "tools/count.cjs": `module.exports = ${body};`,
    "tools/none.mjs": "export const other = 1;",
    "tools/fails.mjs": 'export default () => { throw new Error("out of ink"); };',
    "node_modules/eslint-formatter-count/index.js": `module.exports = ${body};`,
    "node_modules/@shop/eslint-formatter-count/package.json": '{ "exports": { "import": "./main.mjs" } }',
    "node_modules/@shop/eslint-formatter-count/main.mjs": `export default ${body};`,
  };

  it.each(["tools/count.cjs", "count", "eslint-formatter-count", "@shop/count"])("is found as %s", name => {
    expect(tempProject(files).run(["check", "a.js", "-f", name]).stdout).toBe(`1 ${POW}\n`);
  });

  it.each([
    ["./tools/none.mjs", "must have a function as its default export"],
    ["./tools/fails.mjs", "failed: out of ink"],
    ["junitt", 'Did you mean "junit"?'],
  ])("is refused as %s", (name, reason) => {
    expect(tempProject(files).run(["check", "a.js", "-f", name])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(reason),
    });
  });
});
