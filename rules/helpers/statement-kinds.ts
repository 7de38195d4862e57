import { type Node, isFunction } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isMultiline } from "./line-breaks.js";
import { isPunctuator } from "./tokens.js";

type Test = (source: SourceCode, statement: Node) => boolean;

const unchained = (node: Node): Node => (node.type === "ChainExpression" ? node.expression : node);

const isIife: Test = (_source, statement) => {
  if (statement.type !== "ExpressionStatement") return false;
  const call = unchained(
    statement.expression.type === "UnaryExpression" ? statement.expression.argument : statement.expression,
  );
  return call.type === "CallExpression" && isFunction(call.callee);
};

const isBlockLike: Test = (source, statement) => {
  if (
    (statement.type === "DoWhileStatement" && statement.body.type === "BlockStatement")
    || isIife(source, statement)
  ) {
    return true;
  }
  const last = source.getLastToken(statement, token => !isPunctuator(token, ";"));
  if (!isPunctuator(last, "}")) return false;
  let owner = statement;
  for (
    let node: Node | undefined = owner;
    node;
    node = source.childrenOf(node).findLast(({ range }) => range[1] >= last!.range[1])
  ) {
    owner = node;
  }
  return owner.type === "BlockStatement" || owner.type === "SwitchStatement" || owner.type === "TSModuleBlock";
};

const isDirective: Test = (_source, statement) =>
  statement.type === "ExpressionStatement" && typeof statement.directive === "string";
const isExpression: Test = (source, statement) =>
  statement.type === "ExpressionStatement" && !isDirective(source, statement);

const isRequire: Test = (source, statement) => {
  const value = statement.type === "VariableDeclaration" ? statement.declarations[0]?.init : undefined;
  return value ? source.text.startsWith("require(", value.range[0]) : false;
};

const isCommonJsExport: Test = (source, statement) =>
  statement.type === "ExpressionStatement"
  && statement.expression.type === "AssignmentExpression"
  && /^(?:module\.)?exports(?:[.[]|$)/u.test(source.getText(statement.expression.left).replace(/\s/gu, ""));

const ofType =
  (...types: string[]): Test =>
  (_source, { type }) =>
    types.includes(type);
const startsWith =
  (keyword: string): Test =>
  (source, statement) =>
    source.getFirstToken(statement)?.value === keyword;
const multiline =
  (test: Test): Test =>
  (source, statement) =>
    isMultiline(source, statement) && test(source, statement);
const oneLine =
  (test: Test): Test =>
  (source, statement) =>
    !isMultiline(source, statement) && test(source, statement);

const KEYWORDS = [
  "break",
  "case",
  "const",
  "continue",
  "debugger",
  "default",
  "do",
  "export",
  "for",
  "if",
  "import",
  "let",
  "return",
  "switch",
  "throw",
  "try",
  "var",
  "while",
  "with",
];

/** The names by which `padding-line-between-statements` picks statements. */
export const STATEMENT_KINDS: Readonly<Record<string, Test>> = {
  "*": () => true,
  block: ofType("BlockStatement"),
  "block-like": isBlockLike,
  "cjs-export": isCommonJsExport,
  "cjs-import": isRequire,
  class: ofType("ClassDeclaration"),
  directive: isDirective,
  empty: ofType("EmptyStatement"),
  expression: isExpression,
  function: ofType("FunctionDeclaration"),
  iife: isIife,
  "multiline-block-like": multiline(isBlockLike),
  "multiline-expression": multiline(isExpression),
  ...Object.fromEntries(KEYWORDS.map(keyword => [keyword, startsWith(keyword)])),
  ...Object.fromEntries(
    ["const", "let", "var"].flatMap(keyword => [
      [`multiline-${keyword}`, multiline(startsWith(keyword))],
      [`singleline-${keyword}`, oneLine(startsWith(keyword))],
    ]),
  ),
};
