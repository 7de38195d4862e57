import * as espree from "espree";
import { fixWith, replacingCall, rewriting } from "../support/local-rules.js";

const renaming = (from, to) => rewriting(`Identifier[name="${from}"]`, (fixer, node) => fixer.replaceText(node, to));
const unwrap = replacingCall("same");

function countingParser() {
  const parser = { calls: 0, parse: (text, options) => (parser.calls++, espree.parse(text, options)) };
  return parser;
}

describe("passes", () => {
  it("goes on for as many as it takes", () => {
    expect(fixWith({ unwrap }, `x = ${"same(".repeat(60)}1${")".repeat(60)};`).output).toBe("x = 1;");
  });

  it("lets a text grow for as long as the work shrinks", () => {
    const rule = replacingCall("a", text => `longer(${text})`);
    expect(fixWith({ rule }, `${"a(".repeat(60)}1${")".repeat(60)};`).output).toBe(
      `${"longer(".repeat(60)}1${")".repeat(60)};`,
    );
  });

  it("lets a rule that reports one problem at a time work through them all", () => {
    const first = rewriting("Program", (fixer, node, source) => {
      const token = source.ast.tokens.find(({ value }) => value === "a");
      return token && fixer.replaceText(token, "longer");
    });
    expect(fixWith({ first }, "a();\n".repeat(80)).output).toBe("longer();\n".repeat(80));
  });

  it("keeps a byte-order mark and gives new lines the file's line end", () => {
    const rule = replacingCall("same", text => `[\n${text}]`);
    expect(fixWith({ rule }, "\uFEFFx = same(1);\r\n").output).toBe("\uFEFFx = [\r\n1];\r\n");
  });

  it("reports a file that does not parse and leaves it", () => {
    expect(fixWith({ unwrap }, "\nx = same(;")).toMatchObject({
      fixed: false,
      messages: [{ fatal: true, line: 2, column: 10 }],
    });
  });
});

describe("a guilty fix", () => {
  const lines = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("\n");

  it.each([
    ["a syntax error", "f = () => same({ p: 1, q: 2 });"],
    ["a split operand", "x = same(a + b) * 2;"],
    ["joined statements", "x = y\nsame([1]).map(f);"],
  ])("is found among a thousand in a few parses: %s", (_, trap) => {
    const parser = countingParser();
    const { output, withheld } = fixWith(
      { unwrap },
      lines(1000, i => (i === 700 ? trap : `x = same(${i});`)),
      { parser },
    );
    expect(output).toBe(lines(1000, i => (i === 700 ? trap : `x = ${i};`)));
    expect(withheld).toHaveLength(1);
    expect(parser.calls).toBeLessThan(20);
  });

  it("is found by bisecting when the error shows far from it", () => {
    const dropAsync = rewriting("FunctionDeclaration[async=true]", (fixer, node, source) =>
      fixer.remove(source.getFirstToken(node)),
    );
    const code = (call, value) => `async function f() {\n${lines(50, call)}\nawait ${value};\n}`;
    expect(
      fixWith(
        { dropAsync, unwrap },
        code(i => `x = same(${i});`, "same(y)"),
      ).output,
    ).toBe(code(i => `x = ${i};`, "y"));
  });

  it("costs no search when there are hundreds", () => {
    const parser = countingParser();
    expect(
      fixWith(
        { unwrap },
        lines(300, i => `x = same(/* ${i} */ 1);`),
        { parser },
      ).withheld,
    ).toHaveLength(300);
    expect(parser.calls).toBeLessThan(5);
  });

  it("takes its rule's others with it where they all need a later ecmaVersion", () => {
    const code = lines(500, i => `var a${i} = x["b"];`);
    const { output, withheld } = fixWith({}, code, {
      ecmaVersion: 5,
      builtIn: { "no-var": "error", "dot-notation": "error" },
    });
    expect(output).toBe(code.replaceAll('["b"]', ".b"));
    expect(withheld).toHaveLength(500);
    expect(withheld[499].reason).toMatch(/needs a later ecmaVersion than 5/);
  });

  it("gets another try once the code around it has changed", () => {
    const swap = rewriting("BinaryExpression[operator='*']", (fixer, node, source) =>
      fixer.replaceText(source.getTokenAfter(node.left), "+"),
    );
    const slow = renaming("a", "b");
    expect(fixWith({ unwrap, swap, slow }, "x = same(a + 1) * 2;").output).toBe("x = b + 1 + 2;");
  });
});

it("puts two fixes that are only wrong together into different passes", () => {
  const toConst = rewriting(
    "VariableDeclaration[kind='let']",
    (fixer, node, source) => node.declarations[0].init && fixer.replaceText(source.getFirstToken(node), "const"),
  );
  const dropInit = rewriting("VariableDeclaration[kind='let'] > [init.name='undefined']", (fixer, node) =>
    fixer.removeRange([node.id.range[1], node.range[1]]),
  );
  expect(fixWith({ toConst, dropInit }, "let a = undefined;")).toMatchObject({
    output: "const a = undefined;",
    withheld: [],
    messages: [],
  });
});

describe("fixes that never settle", () => {
  function expectLeftAlone(rules, reason) {
    const result = fixWith({ ...rules, unwrap }, "use(a);\nx = same(same(1));");
    expect(result.output).toBe("use(a);\nx = 1;");
    expect(result.withheld).toMatchObject([{ kind: "unstable", line: 1, reason }]);
    expect(fixWith({ ...rules, unwrap }, result.output).fixed).toBe(false);
  }

  it("names two rules that fight", () =>
    expectLeftAlone(
      { one: renaming("a", "b"), two: renaming("b", "a") },
      "local/one and local/two undo each other's fixes",
    ));

  it("finds a long cycle", () => {
    const next = rewriting("CallExpression[callee.name='use'] > .arguments", (fixer, node) =>
      fixer.replaceText(node, node.name.length < 20 ? `${node.name}a` : "a"),
    );
    expectLeftAlone({ next }, "local/next undoes its own fix");
  });

  it("finds a fix that changes nothing", () =>
    expectLeftAlone({ idle: renaming("a", "a") }, "local/idle undoes its own fix"));

  it.each([
    ["slowly", name => `${name}a`],
    ["by doubling", name => name.repeat(2)],
  ])("stops a text that grows %s", (_, grow) => {
    const rule = rewriting("CallExpression[callee.name='use'] > .arguments", (fixer, node) =>
      fixer.replaceText(node, grow(node.name)),
    );
    expectLeftAlone({ rule }, "the fixes of local/rule make the text grow without end");
  });

  it("stops a rule that keeps adding code for itself to fix", () => {
    expectLeftAlone({ rule: renaming("a", "[a, a]") }, "the fixes of local/rule make the text grow without end");
  });

  it("finishes the rest of a text that one fix wrote", () => {
    const back = rewriting("CallExpression > Identifier[name='b']", (fixer, node) => fixer.replaceText(node, "a"));
    const rules = { expand: replacingCall("both", () => "[use(a), a]"), forth: renaming("a", "b"), back };
    expect(fixWith(rules, "both(1);").output).toBe("[use(a), b];");
  });

  it("still applies a fighting rule elsewhere", () => {
    const back = rewriting("CallExpression > Identifier[name='b']", (fixer, node) => fixer.replaceText(node, "a"));
    expect(fixWith({ forth: renaming("a", "b"), back }, "use(a);\nx = a;").output).toBe("use(a);\nx = b;");
  });
});

it("drops a rule that throws, names it once, and goes on", () => {
  const crash = rewriting("CatchClause", (fixer, node) => node.param.name);
  const { output, messages } = fixWith({ crash, unwrap }, "x = same(same(1));\ntry {} catch {}");
  expect(output).toBe("x = 1;\ntry {} catch {}");
  expect(messages).toMatchObject([{ ruleId: "local/crash", fatal: true, line: 2 }]);
});
