import { type ValueOf, choice, fields, flag, text } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, type Token, closest, isFunction } from "../../engine/source/ast.js";
import { withoutChain } from "../../engine/source/names.js";
import { isParenthesized, parenthesesAround } from "../../engine/source/parentheses.js";
import { Precedence, precedenceOf } from "../../engine/source/precedence.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { calledFunction } from "../helpers/immediate-calls.js";
import { hasArgumentList, needsOwnParentheses } from "../helpers/needed-parentheses.js";
import { removeParentheses } from "../helpers/parenthesis-edits.js";

const exceptions = fields({
  conditionalAssign: flag,
  returnAssign: flag,
  nestedBinaryExpressions: flag,
  ternaryOperandBinaryExpressions: flag,
  ignoreJSX: choice("none", "all", "single-line", "multi-line"),
  enforceForArrowConditionals: flag,
  enforceForSequenceExpressions: flag,
  enforceForNewInMemberExpressions: flag,
  enforceForFunctionPrototypeMethods: flag,
  allowParensAfterCommentPattern: text,
});
type Exceptions = ValueOf<typeof exceptions>;

/** Parents whose children are checked. Under any other, such as a decorator or a JSX container, parentheses are left alone. */
const CHECKED_PARENTS = new Set([
  ..."Array Assignment Await Binary Call Class Conditional Logical Member New Sequence Unary Update Yield"
    .split(" ")
    .map(name => `${name}Expression`),
  ..."DoWhile Expression For ForIn ForOf If Return Switch Throw While With".split(" ").map(name => `${name}Statement`),
  "ArrayPattern",
  "AssignmentPattern",
  "ClassDeclaration",
  "ExportDefaultDeclaration",
  "MethodDefinition",
  "Property",
  "PropertyDefinition",
  "RestElement",
  "SpreadElement",
  "SwitchCase",
  "TemplateLiteral",
  "VariableDeclarator",
]);
const CLOSES_NEXT = /\s*[)/]/uy;

function isChecked(node: Node, parent: Node): boolean {
  if (node.type === "TemplateElement") return false;
  if (parent.type === "ArrowFunctionExpression") return parent.body === node;
  return parent.type === "ImportExpression" ? parent.source === node : CHECKED_PARENTS.has(parent.type);
}

const isBinary = (node: Node): node is NodeOf<"BinaryExpression" | "LogicalExpression"> =>
  node.type === "BinaryExpression" || node.type === "LogicalExpression";
const isAssignment = ({ type }: Node): boolean => type === "AssignmentExpression";
const returnsExpression = (node: Node): boolean =>
  node.type === "ReturnStatement" || (node.type === "ArrowFunctionExpression" && node.body.type !== "BlockStatement");

function showsAssignment(node: Node): boolean {
  if (node.type === "ConditionalExpression") return isAssignment(node.consequent) || isAssignment(node.alternate);
  return isBinary(node) ? isAssignment(node.left) || isAssignment(node.right) : isAssignment(node);
}

function marksReturnedAssignment(node: Node, parent: Node): boolean {
  if (returnsExpression(parent)) return showsAssignment(node);
  const isOperand =
    parent.type === "ConditionalExpression" || (parent.type === "AssignmentExpression" && parent.right === node);
  return isOperand && showsAssignment(parent) && closest(parent, returnsExpression) !== undefined;
}

/** Whether `node` is `function () {}.call()`, or the function in it. */
function isInPrototypeCall(node: Node, parent: Node): boolean {
  const isCall = node.type !== "FunctionExpression";
  const call = isCall ? withoutChain(node) : closest(parent.parent, ({ type }) => type !== "ChainExpression")!;
  if (call.type !== "CallExpression" || call.callee.type === "FunctionExpression") return false;
  const target = calledFunction(call, true);
  return isCall ? target !== undefined : target === node;
}

/** Before `.`, where one pair is needed for the sake of the object's own form, a second is accepted too. */
function needsParenthesesAsObject(source: SourceCode, node: Node): boolean {
  if (precedenceOf(node) < Precedence.call || node.type.startsWith("TS")) return true;
  return /^(?:Literal|NewExpression|ChainExpression)$/u.test(node.type) && needsOwnParentheses(source, node);
}

/** Whether the options accept any number of parentheses here. */
function isExcepted(source: SourceCode, node: Node, parent: Node, options: Exceptions): boolean {
  if (options.returnAssign === false && marksReturnedAssignment(node, parent)) return true;
  if (options.enforceForFunctionPrototypeMethods === false && isInPrototypeCall(node, parent)) return true;
  const isObject = parent.type === "MemberExpression" && parent.object === node;
  if (isObject && needsParenthesesAsObject(source, node)) return true;
  switch (node.type) {
    case "AssignmentExpression":
      return (
        options.conditionalAssign === false && parent.type !== "SwitchCase" && "test" in parent && parent.test === node
      );
    case "BinaryExpression":
    case "LogicalExpression":
      if (parent.type === "ConditionalExpression") return options.ternaryOperandBinaryExpressions === false;
      return options.nestedBinaryExpressions === false && isBinary(parent);
    case "ConditionalExpression":
      return options.enforceForArrowConditionals === false && parent.type === "ArrowFunctionExpression";
    case "SequenceExpression":
      return options.enforceForSequenceExpressions === false;
    case "NewExpression":
      return options.enforceForNewInMemberExpressions === false && isObject && hasArgumentList(source, node);
    case "JSXElement":
    case "JSXFragment":
      return (
        options.ignoreJSX === "all"
        || options.ignoreJSX === (source.isOneLine(...node.range) ? "single-line" : "multi-line")
      );
    // Where `wrap-regex` and common style put them.
    case "Literal":
      return (
        "regex" in node
        && Boolean(node.regex)
        && (isObject || parent.type === "VariableDeclarator" || parent.type === "ReturnStatement")
      );
    default:
      return false;
  }
}

/** One pair marks a function that is called at once, around the function or around the call. */
function marksImmediateCall(source: SourceCode, node: Node, parent: Node): boolean {
  if (node.type === "FunctionExpression") return parent.type === "CallExpression" && parent.callee === node;
  const call = withoutChain(node);
  return (
    call.type === "CallExpression" && call.callee.type === "FunctionExpression" && !isParenthesized(source, call.callee)
  );
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    schema: [choice("all", "functions"), exceptions],
    defaultOptions: ["all", {}],
    docs: {
      description: "Remove parentheses that change nothing.",
      options: {
        all: "Check every expression. The default.",
        functions: "Check only functions.",
        conditionalAssign: "`false` accepts them around an assignment that is a test.",
        returnAssign: "`false` accepts them around an assignment that is returned.",
        nestedBinaryExpressions: "`false` accepts them around a binary expression inside another.",
        ternaryOperandBinaryExpressions: "`false` accepts them around a binary expression that is a part of `?:`.",
        ignoreJSX: "Accepts them around JSX: `all`, `multi-line`, `single-line` or `none`.",
        enforceForArrowConditionals: "`false` accepts them around a `?:` that is an arrow function's body.",
        enforceForSequenceExpressions: "`false` accepts them around a sequence.",
        enforceForNewInMemberExpressions: "`false` accepts `(new Date()).getTime()`.",
        enforceForFunctionPrototypeMethods:
          "`false` accepts them around a function that is run by `.call` or `.apply`.",
        allowParensAfterCommentPattern: "Accepts them after a comment that matches this regular expression.",
      },
      safety:
        "Safe. They stay where they are part of a JSDoc or Flow type cast, or keep a string from being a directive.",
      examples: [{ code: "const total = (price * count) + fee;" }],
    },
    messages: { extra: "These parentheses change nothing." },
  },
  create(context) {
    const source = context.sourceCode;
    const [scope, options] = context.options;
    const commentPattern =
      options.allowParensAfterCommentPattern && new RegExp(options.allowParensAfterCommentPattern, "u");

    function followsAllowedComment(open: Token): boolean {
      const comment = commentPattern && source.getCommentsBefore(open).at(-1);
      return Boolean(comment && commentPattern.test(comment.value));
    }

    function check(node: Node, parent: Node): void {
      const pairs = parenthesesAround(source, node);
      if (pairs.length === 0 || isExcepted(source, node, parent, options)) return;
      const [[open]] = pairs;
      const keepsOne =
        needsOwnParentheses(source, node) || marksImmediateCall(source, node, parent) || followsAllowedComment(open);
      if (keepsOne && pairs.length === 1) return;
      context.report({ node: open, messageId: "extra", fix: () => removeParentheses(source, node, pairs) });
    }

    return {
      Program() {
        // Any expression can have parentheses, and the next character rules out most without tokens.
        for (const node of source.tree.nodes) {
          CLOSES_NEXT.lastIndex = node.range[1];
          if (!node.parent || !CLOSES_NEXT.test(source.text) || (scope === "functions" && !isFunction(node))) continue;
          if (isChecked(node, node.parent)) check(node, node.parent);
        }
      },
    };
  },
});
