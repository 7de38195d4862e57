import typeScriptParser from "@typescript-eslint/parser";
import { Linter as ESLintLinter } from "eslint";
import * as espree from "espree";
import { Linter, SourceCode } from "../../api/index.js";
import { placesOf, reporting, withRules } from "../support/places.js";

const verify = (code, rule, block = {}, filename = "input.js") =>
  new Linter().verify(code, withRules({ rule }, block), filename);
const saying = (say, meta = {}) => ({
  meta,
  create: context => ({ Program: node => context.report({ node, ...say(context, node) }) }),
});

describe("listeners", () => {
  const KEYS = [
    "*",
    "Identifier",
    "Identifier:exit",
    "Program:exit",
    ":function",
    ":statement:exit",
    "CallExpression > Identifier.callee",
    "Literal[value=1]",
    "FunctionDeclaration Literal",
    "Literal, Identifier",
    ":matches(Literal, ReturnStatement)",
    ":not(Identifier, Literal)",
    "Literal + Literal",
    "CallExpression > :nth-child(2)",
    "Identifier[name=/^f/]",
    "IfStatement:has(ReturnStatement)",
  ];
  const PATH_EVENTS = [
    "onCodePathStart",
    "onCodePathEnd",
    "onCodePathSegmentStart",
    "onCodePathSegmentLoop",
    "onUnreachableCodePathSegmentStart",
  ];

  it.each([
    ["selectors", KEYS],
    ["selectors and code-path events", [...KEYS, ...PATH_EVENTS]],
  ])("for %s run in ESLint's order", (_title, keys) => {
    const [ours, theirs] = [Linter, ESLintLinter].map(Class => {
      const calls = [];
      const listeners = keys.map(key => [key, (...args) => calls.push(`${key} ${args.length} ${args.at(-1).range}`)]);
      const code = "function f(a) { while (a) if (a) return g(1, 2); throw a; b; }\n(() => f)();";
      new Class().verify(code, withRules({ rule: { create: () => Object.fromEntries(listeners) } }));
      return calls;
    });
    expect(ours).toEqual(theirs);
    expect(keys.filter(key => !ours.some(call => call.startsWith(`${key} `)))).toEqual([]);
  });

  it("with an invalid selector fail their rule, by name", () => {
    expect(verify("a", reporting("Identifier["))).toMatchObject([
      { fatal: true, message: expect.stringContaining('Invalid selector "Identifier["') },
    ]);
  });
});

describe("a report", () => {
  const meta = { messages: { hello: "Hello, {{ name }} and {{other}}." }, hasSuggestions: true };

  it("fills its message from `messageId` and `data`", () => {
    expect(
      verify(
        "a",
        saying(() => ({ messageId: "hello", data: { name: "$&" } }), meta),
      ),
    ).toEqual([
      {
        ruleId: "local/rule",
        severity: 2,
        messageId: "hello",
        message: "Hello, $& and {{other}}.",
        line: 1,
        column: 1,
        endLine: 1,
        endColumn: 2,
      },
    ]);
  });

  it("may give a position in place of its node's, and suggestions", () => {
    const suggest = [
      { desc: "Drop it.", fix: fixer => fixer.removeRange([0, 1]) },
      { desc: "Nothing.", fix: () => null },
    ];
    const [message] = verify(
      "a;\nb;",
      saying(() => ({ message: "Here.", loc: { line: 2, column: 1 }, suggest }), meta),
    );
    expect(message).toMatchObject({
      line: 2,
      column: 2,
      suggestions: [{ desc: "Drop it.", fix: { range: [0, 1], text: "" } }],
    });
    expect(message.endLine).toBeUndefined();
  });

  it.each([
    [{ messageId: "typo" }, 'meta.messages has no "typo"'],
    [{ message: "M", fix: fixer => fixer.removeRange([0, 1]) }, "must set `meta.fixable`"],
  ])("that is malformed fails its rule (%#)", (descriptor, reason) => {
    expect(
      verify(
        "a",
        saying(() => descriptor, meta),
      ),
    ).toMatchObject([{ fatal: true, message: expect.stringContaining(reason) }]);
  });
});

describe("a rule that throws", () => {
  it("is named with its place, and the other rules go on", () => {
    const thrower = {
      create: () => ({
        Literal() {
          throw new Error("no numbers");
        },
      }),
    };
    const messages = new Linter().verify("a;\nb = 1 + 2;", withRules({ thrower, names: reporting("Identifier") }));
    expect(placesOf(messages)).toEqual(["1:1 local/names 2", "2:1 local/names 2", "2:5 local/thrower 2"]);
    expect(messages[2]).toMatchObject({ fatal: true, message: expect.stringContaining("no numbers") });
  });
});

describe("a custom parser", () => {
  it("gets the options, and its services reach rules", () => {
    const parser = {
      parseForESLint: (text, options) => ({
        ast: espree.parse(text, options),
        services: { seen: `${options.filePath} ${options.flavour}` },
      }),
    };
    const rule = saying(({ sourceCode }) => ({ message: sourceCode.parserServices.seen }));
    expect(verify("a", rule, { languageOptions: { parser, parserOptions: { flavour: "mint" } } })[0].message).toBe(
      "input.js mint",
    );
  });

  it("may bring syntax that no rule knows", () => {
    const parse = (text, options) => {
      const ast = espree.parse(text, options);
      ast.body[0].expression.type = "PipelineExpression";
      return ast;
    };
    const block = { languageOptions: { parser: { parse } }, rules: { "prefer-exponentiation-operator": 2 } };
    expect(placesOf(verify("a | Math.pow(1, 2)", reporting("PipelineExpression > .left"), block))).toEqual([
      "1:1 local/rule 2",
      "1:5 prefer-exponentiation-operator 2",
    ]);
  });

  it("may bring a scope manager from before `addGlobals`", () => {
    const parseForESLint = (text, options) => {
      const result = typeScriptParser.parseForESLint(text, options);
      return { ...result, scopeManager: Object.assign(result.scopeManager, { addGlobals: undefined }) };
    };
    const languageOptions = { parser: { parseForESLint }, globals: { known: "readonly" } };
    expect(placesOf(new Linter().verify("known(unknown);", { languageOptions, rules: { "no-undef": 2 } }))).toEqual([
      "1:7 no-undef 2",
    ]);
  });
});

describe("`languageOptions.parser`", () => {
  it.each([
    ["other.js", "export const a = 1;"],
    ["other.ts", "export type A = 1;"],
  ])("parses %s when the config sets none", (filePath, text) => {
    const rule = saying(({ languageOptions: { parser, parserOptions } }) => {
      const { body, tokens } = parser.parse(text, { ...parserOptions, filePath, tokens: true, loc: true });
      return { message: `${body[0].type} ${tokens.length} ${body[0].loc.end.column}` };
    });
    expect(verify("", rule, {}, "input.ts")[0].message).toBe(`ExportNamedDeclaration 6 ${text.length}`);
  });
});

it("TypeScript's library types are declared for ESLint's rules", () => {
  expect(placesOf(new Linter().verify("let a: Record<string, Nope>;", { rules: { "no-undef": 2 } }, "a.ts"))).toEqual([
    "1:23 no-undef 2",
  ]);
});

describe("an old plugin", () => {
  it("may be a function, report by position and call removed `context` methods", () => {
    const rule = context => ({
      ReturnStatement(node) {
        const facts = [
          context.getFilename(),
          context.getScope().type,
          context.getAncestors().length,
          context.getSource(node),
          context.getFirstToken(node).value,
          context.getSourceCode().getJSDocComment(node.parent.parent).value,
          context.parserOptions.ecmaVersion,
          context.markVariableAsUsed("a"),
        ];
        context.report(node, "{{facts}}", { facts: facts.join("|") });
      },
    });
    const [{ message }] = verify("/** Doc. */\nexport const f = a => { return 1; };", rule, {
      languageOptions: { ecmaVersion: 2020 },
    });
    expect(message).toBe("input.js|function|6|return 1;|return|* Doc. |2020|true");
  });
});

describe("rules that share state", () => {
  const marker = {
    create: ({ sourceCode }) => ({ Literal: node => sourceCode.markVariableAsUsed(String(node.value), node) }),
  };
  const remover = {
    meta: { fixable: "code" },
    create: context => ({
      "Program:exit"(program) {
        for (const node of program.body.filter(({ type }) => type === "FunctionDeclaration")) {
          if (!context.sourceCode.getDeclaredVariables(node)[0].eslintUsed) {
            context.report({ node, message: "Unused.", fix: fixer => fixer.remove(node) });
          }
        }
      },
    }),
  };

  it("see each other's marks in every pass of a fix", () => {
    const { output, messages } = new Linter().verifyAndFix(
      'function a() {}function b() {}run("a");',
      withRules({ marker, remover }),
    );
    expect([output, messages]).toEqual(['function a() {}run("a");', []]);
  });
});

describe("`verify`", () => {
  it("takes a ready SourceCode", () => {
    const source = new SourceCode("a; b;", espree.parse("a; b;", { range: true, comment: true }));
    expect(placesOf(verify(source, reporting("Identifier")))).toEqual(["1:1 local/rule 2", "1:4 local/rule 2"]);
  });

  it("takes ESLint's SourceCode, with its scopes", () => {
    const [eslint, config] = [new ESLintLinter(), { rules: { "no-undef": 2, "no-var": 2 } }];
    const expected = placesOf(eslint.verify("var a = b; /* global c */ c(a);", config));
    expect(placesOf(new Linter().verify(eslint.getSourceCode(), config))).toEqual(expected);
  });

  it("refuses anything else", () => {
    expect(() => new Linter().verify(Buffer.from("a"))).toThrow("verify takes a string or a SourceCode.");
  });
});
