import * as typeScriptParser from "@typescript-eslint/parser";
import { fixWith, replacingCall, rewriting } from "../support/local-rules.js";

const unwrap = replacingCall("same");
const varTo = kind =>
  rewriting("VariableDeclaration[kind='var']", (fixer, node, source) =>
    fixer.replaceText(source.getFirstToken(node), kind),
  );
const whitespace = { fixable: "whitespace" };
const breakBefore = name =>
  rewriting(
    `Identifier[name="${name}"]`,
    (fixer, node, source) => {
      const before = source.getTokenBefore(node);
      return (
        before.loc.end.line === node.loc.start.line && fixer.replaceTextRange([before.range[1], node.range[0]], "\n")
      );
    },
    whitespace,
  );
const dropBraces = rewriting("IfStatement > BlockStatement.consequent", (fixer, block, source) => [
  fixer.remove(source.getFirstToken(block)),
  fixer.remove(source.getLastToken(block)),
]);
const toArrow = rewriting("FunctionExpression", (fixer, node, source) => [
  fixer.remove(source.getFirstToken(node)),
  fixer.insertTextBefore(node.body, "=> "),
]);

function expectRejection(rule, code, kind, reason, options = {}) {
  const { output, withheld } = fixWith({ rule }, code, options);
  expect(output).toBe(code);
  expect(withheld).toMatchObject([{ ruleId: "local/rule", kind, reason: expect.stringMatching(reason) }]);
  expect(fixWith({ rule }, code, { ...options, unsafe: true }).fixed).toBe(kind === "unsafe");
}

describe("syntax", () => {
  it("rejects a result that does not parse", () =>
    expectRejection(
      replacingCall("same", text => `${text} +`),
      "use(same(1));",
      "broken",
      /does not parse/,
    ));
  it("rejects an early error", () =>
    expectRejection(varTo("let"), "function f(a) { var a; }", "broken", /does not parse/));
  it("rejects an early error in TypeScript", () =>
    expectRejection(varTo("let"), "function f(a: number) { var a; }", "broken", /does not parse/, {
      filename: "a.ts",
    }));
  it("rejects a redeclaration that a custom parser lets through", () => {
    expectRejection(varTo("let"), "function f(a) { var a; }", "broken", /declared twice/, { parser: typeScriptParser });
  });
  it("rejects a name of the CommonJS wrapper", () =>
    expectRejection(varTo("let"), "var exports = {};", "broken", /CommonJS wrapper/));
  it("allows that name in a module", () =>
    expect(fixWith({ rule: varTo("let") }, "var exports = {};", { sourceType: "module" }).output).toBe(
      "let exports = {};",
    ));
});

describe("layout", () => {
  const retype = text =>
    rewriting(
      "Literal, TemplateLiteral",
      (fixer, node, source) => source.getText(node) !== text && fixer.replaceText(node, text),
      whitespace,
    );
  const dropSemicolon = rewriting(
    "ExpressionStatement",
    (fixer, node, source) => source.getText(node) === "first;" && fixer.remove(source.getLastToken(node)),
    { type: "layout", fixable: "code" },
  );

  it("rejects a line break that ends a statement", () =>
    expectRejection(breakBefore("value"), "function f() { return value; }", "broken", /alter/));
  it("rejects joined statements", () => expectRejection(dropSemicolon, "first;\n[1].map(f);", "broken", /alter/));
  it("rejects a changed string", () => expectRejection(retype("'a b'"), "use('a  b');", "broken", /alter/));
  it("rejects a changed template", () => expectRejection(retype("`a b`"), "tag`a  b`;", "broken", /alter/));
  it("rejects a new directive", () => expectRejection(retype("'use strict'"), "`use strict`;", "broken", /alter/));
  it("allows another spelling of the same value", () =>
    expect(fixWith({ rule: retype("`ab`") }, "use('ab');").output).toBe("use(`ab`);"));
});

describe("surroundings", () => {
  it.each([
    ["statements joined at the start", "const say = log\nsame([1]).map(say)"],
    ["an operand that falls apart on the right", "x = same(a + b) * 2;"],
    ["an operand that falls apart on the left", "x = 2 - same(a - b);"],
    ["an operand under a unary operator", "x = !same(a && b);"],
    ["a conditional that takes in what follows", "x = same(a ? b : c) + 1;"],
    ["an object that turns into a block", "f = () => same({ a: 1 });"],
  ])("rejects %s", (_, code) => expectRejection(unwrap, code, "broken", /read|operand/));

  it("rejects a callee that `new` takes apart", () => {
    expectRejection(
      rewriting("Identifier[name='Kind']", (fixer, node) => fixer.replaceText(node, "kind()")),
      "x = new Kind(1);",
      "broken",
      /operand/,
    );
  });
  it("rejects statements joined at the end", () => {
    const concise = rewriting("ArrowFunctionExpression > BlockStatement", (fixer, block) =>
      fixer.replaceText(block, "list"),
    );
    expectRejection(concise, "const pick = () => { return list }\n[1].map(pick)", "broken", /read|part of it/);
  });
  it.each([
    ["two statements for one", (fixer, node) => fixer.replaceText(node, "first(); second();"), /outside its/],
    [
      "a statement put before it",
      (fixer, node, source) => !source.text.includes("first") && fixer.insertTextBefore(node, "first(); "),
      /outside its/,
    ],
    ["nothing", (fixer, node) => fixer.remove(node), /take its place/],
  ])("rejects a body with no braces that gets %s", (_, fix, reason) => {
    expectRejection(
      rewriting("ExpressionStatement[expression.callee.name='old']", fix),
      "if (a) old();\nnext();",
      "broken",
      reason,
    );
  });
  it("allows a statement with no semicolon to become a block", () => {
    expect(fixWith({ rule: replacingCall("log", () => "{}") }, "if (a) log(1)\nnext()").output).toBe(
      "if (a) {}\nnext()",
    );
  });
  it("rejects a captured else", () =>
    expectRejection(dropBraces, "if (a) { if (b) c(); } else d();", "broken", /part of it/));
  it("rejects a string that becomes a directive", () => {
    expectRejection(
      rewriting("DebuggerStatement", (fixer, node) => fixer.remove(node)),
      "debugger;\n'use strict';\nrun();",
      "broken",
      /become a directive/,
    );
  });
  it("rejects a directive that stops being one", () => {
    const prepend = rewriting(
      "Program",
      (fixer, node, source) => !source.text.includes("setUp") && fixer.insertTextBefore(node, "setUp();\n"),
    );
    expectRejection(prepend, "'use strict';\nrun();", "broken", /stop being a directive/);
  });
  it.each([
    ["x = same(a * b) + 2;", "x = a * b + 2;"],
    ["x = (same(a + b)) * 2;", "x = (a + b) * 2;"],
    ["x = a && same(b && c);", "x = a && b && c;"],
    ["use(same(a ? b : c), 1);", "use(a ? b : c, 1);"],
    ["x = same(a?.b).c;", "x = a?.b.c;"],
  ])("allows %s", (code, output) => expect(fixWith({ unwrap }, code).output).toBe(output));
  it("allows one argument to become two", () =>
    expect(fixWith({ rule: replacingCall("twice", text => `${text}, ${text}`) }, "use(twice(1));").output).toBe(
      "use(1, 1);",
    ));
  it("rejects one declarator's value becoming two declarators", () => {
    expectRejection(
      replacingCall("both", text => `${text}, other`),
      "var a = both(1);",
      "broken",
      /operand|part of it/,
    );
  });
});

describe("comments", () => {
  const reword = text => ({
    meta: { fixable: "code" },
    create: context => ({
      Program() {
        for (const comment of context.sourceCode.getAllComments()) {
          if (context.sourceCode.getText(comment) !== text) {
            context.report({ loc: comment.loc, message: "Reword.", fix: fixer => fixer.replaceText(comment, text) });
          }
        }
      },
    }),
  });

  it("holds back a fix that loses one", () =>
    expectRejection(unwrap, "x = same(/* why */ 1);", "unsafe", /"why" would be lost/));
  it("is not fooled by a twin elsewhere", () =>
    expectRejection(unwrap, "/* why */ x = same(/* why */ 1);", "unsafe", /would be lost/));
  it("allows one to move", () =>
    expect(fixWith({ rule: replacingCall("same", text => `${text} /* why */`) }, "x = same(/* why */ 1);").output).toBe(
      "x = 1 /* why */;",
    ));
  it("allows a fix that is about the comment", () =>
    expect(fixWith({ rule: reword("// New") }, "run(); // old").output).toBe("run(); // New"));
  it.each([
    "// @ts-expect-error\nuse(value);",
    "// eslint-disable-next-line no-undef\nuse(value);",
    "use(value); // eslint-disable-line no-undef",
  ])("keeps code on the line that a pragma covers: %s", code =>
    expectRejection(breakBefore("value"), code, "unsafe", /off the line/, { builtIn: { "no-undef": "error" } }),
  );
  it("keeps a pragma as written", () =>
    expectRejection(reword("// # sourceURL=a.js"), "run(); //# sourceURL=a.js", "unsafe", /tool comment/));
});

describe("bindings", () => {
  const rename = rewriting("VariableDeclarator[id.name='tmp']", (fixer, node, source) =>
    source.getDeclaredVariables(node)[0].references.map(({ identifier }) => fixer.replaceText(identifier, "item")),
  );

  it("holds back a captured name", () =>
    expectRejection(
      rename,
      "const item = 1;\nfunction f() { const tmp = 2; return tmp + item; }",
      "unsafe",
      /`item` would refer/,
    ));
  it("holds back a captured global", () =>
    expectRejection(rename, "function f() { const tmp = 2; return tmp + item; }", "unsafe", /`item` would refer/));
  it("holds back a captured `arguments`", () =>
    expectRejection(toArrow, "function f() { run(function () { return arguments; }); }", "unsafe", /`arguments`/));
  it("rejects a name that goes out of scope", () =>
    expectRejection(varTo("let"), "if (a) { var b = 1; }\nuse(b);", "broken", /no longer be declared/));
  it("rejects a write to a new constant", () =>
    expectRejection(varTo("const"), "var n = 1;\nn++;", "broken", /constant/));
  it("rejects a read before initialization", () =>
    expectRejection(varTo("let"), "use(n);\nvar n = 1;", "broken", /`n`/));
  it("does not blame a fix for a fault that was there", () => {
    expect(fixWith({ unwrap }, "const n = 1;\nn = same(2);").output).toBe("const n = 1;\nn = 2;");
  });
});

describe("dynamic scope", () => {
  it("holds back a binding that eval sees", () =>
    expectRejection(
      varTo("let"),
      "function f(code) { var a = 1; return eval(code); }",
      "unsafe",
      /`eval` on line 1 can see `a`/,
    ));
  it("holds back a `this` that eval sees", () =>
    expectRejection(toArrow, "run(function (code) { return eval(code); });", "unsafe", /`this`/));
  it("holds back a binding that with sees", () =>
    expectRejection(varTo("let"), "var a = 1;\nwith (b) { a++; }", "unsafe", /`with` on line 2/));
  it("allows a binding out of their sight", () => {
    expect(fixWith({ rule: varTo("let") }, "function f() { var a = 1; }\neval(code);").output).toBe(
      "function f() { let a = 1; }\neval(code);",
    );
  });
});
