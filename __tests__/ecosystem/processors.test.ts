import fs from "node:fs";
import path from "node:path";
import { Fixpoint, Linter } from "../../api/index.js";
import examples from "../../fixtures/jsdoc-examples/examples-processor.js";
import { replacingCall } from "../support/local-rules.js";
import { placesOf, reporting, withRules } from "../support/places.js";

const documented = (...lines) => `/**\n * @example\n${lines.map(line => ` * ${line}\n`).join("")} */\n`;
const fix = (text, rule, processor = ["passthrough", examples], options = {}) =>
  new Linter().verifyAndFix(text, [withRules({ rule }), { files: ["input.js"], processor }], options);

describe("JSDoc examples", () => {
  const cwd = path.resolve("fixtures/jsdoc-examples");

  it("are linted beside the file, under their own config", async () => {
    const [{ messages }] = await new Fixpoint({ cwd }).lintFiles("geometry.js");
    expect(placesOf(messages)).toEqual([
      "4:17 prefer-exponentiation-operator 2",
      "5:16 prefer-template 2",
      "9:10 prefer-exponentiation-operator 2",
    ]);
  });

  it("are fixed in the same run as the file", async () => {
    const [{ output, messages }] = await new Fixpoint({ cwd, fix: true }).lintFiles("geometry.js");
    expect(output).toBe(
      fs
        .readFileSync(path.join(cwd, "geometry.js"), "utf8")
        .replace("Math.pow(2, 3)", "2 ** 3")
        .replace("Math.pow(side, 2)", "side ** 2")
        .replace('"Area: " + area(side) / 2', "`Area: ${area(side) / 2}`"),
    );
    expect(messages).toEqual([]);
  });

  it("are all that is linted without passthrough", () => {
    expect(fix(`${documented("f(1);")}f(2);\n`, replacingCall("f"), examples).output).toBe(
      `${documented("1;")}f(2);\n`,
    );
  });
});

describe("a fix in a block", () => {
  it("is verified as a fix of that block, and the others still land", () => {
    const { output, withheld } = fix(documented("f(a + b) * 2;", "f(c);"), replacingCall("f"));
    expect(output).toBe(documented("f(a + b) * 2;", "c;"));
    expect(withheld).toMatchObject([
      { kind: "broken", line: 3, column: 4, reason: "the new expression would not stay one operand" },
    ]);
  });

  it("is unsafe where it would be in a file", () => {
    const text = documented("f(a // why", ");");
    expect(fix(text, replacingCall("f")).withheld).toMatchObject([{ kind: "unsafe" }]);
    expect(fix(text, replacingCall("f"), undefined, { unsafe: true }).output).toBe(documented("a;"));
  });

  it("may add lines", () => {
    expect(
      fix(
        documented("f(a);"),
        replacingCall("f", text => `[\n  ${text},\n]`),
      ).output,
    ).toBe(documented("[", "  a,", "];"));
  });

  it("must not break the file around it", () => {
    const text = documented("f(a);");
    expect(
      fix(
        text,
        replacingCall("f", () => '"*/"'),
      ),
    ).toMatchObject({ output: text, withheld: [{ kind: "broken" }] });
  });

  it("is withheld where the processor puts it in the wrong place", () => {
    const shift = ({ fix, ...message }) => ({
      ...message,
      fix: fix && { ...fix, range: [fix.range[0] - 1, fix.range[1]] },
    });
    const careless = { ...examples, postprocess: (...args) => examples.postprocess(...args).map(shift) };
    const text = documented("-f(a);");
    expect(fix(text, replacingCall("f"), careless)).toMatchObject({ output: text, withheld: [{ kind: "broken" }] });
  });

  it("is dropped where the processor does not support fixes", () => {
    const { fixed, messages } = fix(documented("f(a);"), replacingCall("f"), { ...examples, supportsAutofix: false });
    expect([fixed, messages.length, messages[0].fix]).toEqual([false, 1, undefined]);
  });

  it("must still parse where the processor rebuilds its messages", () => {
    const rebuilding = {
      ...examples,
      postprocess: (...args) => JSON.parse(JSON.stringify(examples.postprocess(...args))),
    };
    expect(fix(documented("f(a);"), replacingCall("f"), rebuilding).output).toBe(documented("a;"));
    expect(
      fix(
        documented("f(a);"),
        replacingCall("f", () => "("),
        rebuilding,
      ).fixed,
    ).toBe(false);
  });
});

describe("a processor", () => {
  const using =
    processor =>
    (text, rule = reporting("Identifier")) =>
      new Linter().verify(text, [withRules({ rule }), { files: ["*.txt"], processor }], "a.txt");

  it("may return bare strings, and a block that does not parse spares the others", () => {
    const lines = {
      preprocess: text => text.split("\n"),
      postprocess: lists =>
        lists.flatMap((messages, index) => messages.map(message => ({ ...message, line: index + 1 }))),
    };
    expect(placesOf(using(lines)("a\n)\nb"))).toEqual(["1:1 local/rule 2", "2:1 null 2", "3:1 local/rule 2"]);
  });

  it("gives rules the block's name and the file's", () => {
    const names = {
      create: context => ({
        Program: node => context.report({ node, message: `${context.filename} ${context.physicalFilename}` }),
      }),
    };
    expect(using({ preprocess: text => [{ text, filename: "b.js" }] })("a", names)[0].message).toBe(
      `${path.join("a.txt", "0_b.js")} a.txt`,
    );
  });

  it("gets its options in both steps", () => {
    const processor = {
      preprocess: (_text, _name, { code }) => [code],
      postprocess: ([messages], _name, { keep }) => messages.slice(0, keep),
    };
    expect(using({ processor, options: { code: "a, b, c", keep: 2 } })("")).toHaveLength(2);
  });

  it.each(["preprocess", "postprocess"])("that throws in %s fails the file with its message", step => {
    const failing = {
      [step]() {
        throw new Error("out of order");
      },
    };
    expect(using(failing)("a")).toMatchObject([
      { fatal: true, message: expect.stringMatching(/processor failed: out of order/u) },
    ]);
  });

  it("is refused where the config names none", () => {
    expect(() => using("pasthrough")("a")).toThrow('Did you mean "passthrough"?');
    expect(() => using("text/lines")("a")).toThrow('needs the plugin "text"');
    expect(() => using([])("a")).toThrow(/empty list/u);
  });
});
