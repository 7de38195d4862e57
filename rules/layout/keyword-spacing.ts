import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, type Token, isFunction } from "../../engine/source/ast.js";
import { ES3_RESERVED_WORDS } from "../helpers/reserved-words.js";
import { SPACE_MESSAGES, expectInlineSpace } from "../helpers/spaces.js";
import { firstToken, operatorBefore, tokenAfter, tokenBefore } from "../helpers/tokens.js";

type ModuleStatement = NodeOf<
  "ImportDeclaration" | "ExportNamedDeclaration" | "ExportAllDeclaration" | "ExportDefaultDeclaration"
>;

const KEYWORDS = [...ES3_RESERVED_WORDS, "as", "async", "await", "from", "get", "let", "of", "set", "yield"];
const sides = fields({ before: flag, after: flag });

// Beside any other token the space is either needed, or another rule's to judge.
const LITERAL_TYPES = new Set(["String", "Template", "RegularExpression"]);
const CLOSERS = new Set([")", "]", "}", ">"]);
const OPENERS = new Set(["(", "[", "{", "<", "~", "!", "+", "++", "-", "--"]);
const MODULE_CLOSERS = new Set([...CLOSERS, "*"]);
const MODULE_OPENERS = new Set(["{", "*"]);

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces around keywords consistent.",
      options: {
        before: "Whether a space comes before a keyword.",
        after: "Whether a space comes after a keyword.",
        overrides: "`before` and `after` for single keywords, as in `{ if: { after: false } }`.",
      },
      examples: [{ code: "if(ready) {\n  start();\n}else {\n  wait();\n}" }],
    },
    schema: [
      fields({ before: flag, after: flag, overrides: fields(Object.fromEntries(KEYWORDS.map(word => [word, sides]))) }),
    ],
    defaultOptions: [{ before: true, after: true }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ before, after, overrides }],
    } = context;
    const { text } = source;
    const alwaysBefore = before && !overrides;
    const alwaysAfter = after && !overrides;
    /** Each `>` that is an operator, and so belongs to `space-infix-ops`. */
    const operators = new Set<Token>();

    function checkBefore(keyword: Token, closers = CLOSERS): void {
      if (alwaysBefore && text.charCodeAt(keyword.range[0] - 1) <= 32) return;
      const previous = tokenBefore(source, keyword);
      if (!previous) return;
      const counts =
        previous.type === "Punctuator"
          ? closers.has(previous.value) && !operators.has(previous)
          : LITERAL_TYPES.has(previous.type) && !previous.value.endsWith("${");
      if (counts) expectInlineSpace(context, keyword, previous, overrides?.[keyword.value]?.before ?? before);
    }

    function checkAfter(keyword: Token, openers = OPENERS): void {
      if (alwaysAfter && text.charCodeAt(keyword.range[1]) <= 32) return;
      const next = tokenAfter(source, keyword);
      if (!next) return;
      const counts =
        next.type === "Punctuator"
          ? openers.has(next.value)
          : next.type === "PrivateIdentifier" || (LITERAL_TYPES.has(next.type) && !next.value.startsWith("}"));
      if (counts) expectInlineSpace(context, keyword, next, overrides?.[keyword.value]?.after ?? after);
    }

    function checkAround(keyword: Token): void {
      checkBefore(keyword);
      checkAfter(keyword);
    }

    function checkStatement(node: Node): void {
      const first = firstToken(source, node);
      if (first.type === "Keyword" || first.value === "await") checkAround(first);
    }

    // What follows `typeof`, `new` or `function` is for other rules to judge.
    function checkExpression(node: Node): void {
      if (alwaysBefore && text.charCodeAt(node.range[0] - 1) <= 32) return;
      const first = firstToken(source, node);
      if (
        first.type === "Keyword"
        || first.value === "await"
        || (first.value === "async" && isFunction(node) && node.async)
      ) {
        checkBefore(first);
      }
    }

    function checkKeywordBefore(node: Node | null | undefined): void {
      if (node) checkAround(operatorBefore(source, node));
    }

    function checkClass(node: NodeOf<"ClassDeclaration" | "ClassExpression">): void {
      checkStatement(node);
      checkKeywordBefore(node.superClass);
    }

    function checkLoop(node: NodeOf<"ForInStatement" | "ForOfStatement">): void {
      const first = firstToken(source, node);
      checkBefore(first);
      checkAfter(node.type === "ForOfStatement" && node.await ? tokenAfter(source, first)! : first);
      checkKeywordBefore(node.right);
    }

    function checkModuleKeyword(keyword: Token): void {
      checkBefore(keyword, MODULE_CLOSERS);
      checkAfter(keyword, keyword.value === "from" || keyword.value === "as" ? OPENERS : MODULE_OPENERS);
    }

    function checkModuleStatement(node: ModuleStatement): void {
      const first = firstToken(source, node);
      // Decorators may come before `export`.
      if (first.type !== "Keyword") return;
      checkBefore(first, MODULE_CLOSERS);
      checkAfter(first, MODULE_OPENERS);
      if (node.type === "ExportDefaultDeclaration") return checkAround(tokenAfter(source, first)!);
      if (node.type === "ExportAllDeclaration" && node.exported) {
        checkModuleKeyword(tokenBefore(source, node.exported)!);
      }
      const from = node.source && tokenBefore(source, node.source)!;
      if (from) (from === first ? checkAfter : checkModuleKeyword)(from);
    }

    function checkRenaming(name: Node, newName: Node): void {
      if (name.range[0] !== newName.range[0]) checkAround(tokenBefore(source, newName)!);
    }

    function checkMember(node: NodeOf<"Property" | "MethodDefinition" | "PropertyDefinition">): void {
      const start = ("decorators" in node && node.decorators?.at(-1)?.range[1]) || node.range[0];
      if (start === node.key.range[0]) return;
      const { tokens } = source;
      for (let i = source.tokenIndexAt(start); tokens[i].range[0] < node.key.range[0]; i++) {
        const { value } = tokens[i];
        if (value === "static" || value === "async" || value === "get" || value === "set") checkAround(tokens[i]);
      }
    }

    return {
      BreakStatement: checkStatement,
      CatchClause: checkStatement,
      ContinueStatement: checkStatement,
      DebuggerStatement: checkStatement,
      ForStatement: checkStatement,
      ReturnStatement: checkStatement,
      StaticBlock: checkStatement,
      SwitchCase: checkStatement,
      SwitchStatement: checkStatement,
      ThrowStatement: checkStatement,
      VariableDeclaration: checkStatement,
      WhileStatement: checkStatement,
      WithStatement: checkStatement,
      DoWhileStatement(node) {
        checkStatement(node);
        checkKeywordBefore(node.test);
      },
      IfStatement(node) {
        checkStatement(node);
        checkKeywordBefore(node.alternate);
      },
      TryStatement(node) {
        checkStatement(node);
        checkKeywordBefore(node.finalizer);
      },
      ForInStatement: checkLoop,
      ForOfStatement: checkLoop,
      ClassDeclaration: checkClass,
      ClassExpression: checkClass,
      MethodDefinition: checkMember,
      Property: checkMember,
      PropertyDefinition: checkMember,

      ExportAllDeclaration: checkModuleStatement,
      ExportDefaultDeclaration: checkModuleStatement,
      ExportNamedDeclaration: checkModuleStatement,
      ImportDeclaration: checkModuleStatement,
      ExportSpecifier: node => checkRenaming(node.local, node.exported),
      ImportSpecifier: node => checkRenaming(node.imported, node.local),
      ImportNamespaceSpecifier: node => checkModuleKeyword(tokenBefore(source, node.local)!),

      ArrowFunctionExpression: checkExpression,
      AwaitExpression: checkExpression,
      FunctionDeclaration: checkExpression,
      FunctionExpression: checkExpression,
      ImportExpression: checkExpression,
      NewExpression: checkExpression,
      Super: checkExpression,
      ThisExpression: checkExpression,
      UnaryExpression: checkExpression,
      YieldExpression: checkExpression,
      BinaryExpression(node) {
        if (node.operator === ">") operators.add(operatorBefore(source, node.right));
      },
    };
  },
});
