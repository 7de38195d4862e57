import { type Node, type NodeOf, closest } from "../../engine/source/ast.js";
import { isParenthesized } from "../../engine/source/parentheses.js";
import { Precedence, fitsPlaceOf, precedenceOf } from "../../engine/source/precedence.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { takesNameFrom } from "./anonymous-values.js";
import { isPunctuator } from "./tokens.js";

const NAMING_OPERATORS = new Set(["=", "&&=", "||=", "??="]);
const OPEN_TO_IN = new Set([
  "BinaryExpression",
  "LogicalExpression",
  "AssignmentExpression",
  "SequenceExpression",
  "YieldExpression",
  "VariableDeclaration",
]);

/** Whether `new` has its list of arguments, unlike `new A` and `new (A)`. */
export function hasArgumentList(source: SourceCode, node: NodeOf<"NewExpression">): boolean {
  if (node.arguments.length > 0) return true;
  const last = source.getLastToken(node)!;
  return (
    isPunctuator(last, ")") && node.callee.range[1] < node.range[1] && isPunctuator(source.getTokenBefore(last), "(")
  );
}

/** The next link towards the start of `a.b`, a tagged template or `a!`. */
function headOf(node: Node): Node | undefined {
  if (node.type === "MemberExpression") return node.object;
  return node.type === "TaggedTemplateExpression"
    ? node.tag
    : node.type === "TSNonNullExpression"
      ? node.expression
      : undefined;
}

/** In `new (a().b)`, the call would take the place of the constructor's arguments. */
function hidesCallFromNew(source: SourceCode, node: Node): boolean {
  let start = node;
  for (let head = headOf(start); head && !isParenthesized(source, head); head = headOf(start)) start = head;
  if (start.type !== "CallExpression" && start.type !== "ImportExpression") return false;
  const top = closest(node, link => headOf(link.parent!) !== link)!;
  return top.parent?.type === "NewExpression" && top.parent.callee === top;
}

function isNeededInChain(
  source: SourceCode,
  node: Node,
  parent: NodeOf<"MemberExpression" | "CallExpression" | "NewExpression">,
): boolean {
  if (node.type === "ChainExpression") return parent.type === "NewExpression" || !parent.optional;
  if (node.type === "NewExpression") {
    return !hasArgumentList(source, node) && (parent.type !== "NewExpression" || hasArgumentList(source, parent));
  }
  if (node.type === "Literal") {
    return parent.type === "MemberExpression" && !parent.computed && /^(?:0|0\d*[89]\d*|[1-9][\d_]*)$/u.test(node.raw);
  }
  return hidesCallFromNew(source, node);
}

/** `return`, `throw` and `yield` end at a line break, and a `++` after one belongs to the next line. */
function spansForbiddenBreak(source: SourceCode, node: Node, parent: Node): boolean {
  if (parent.type === "UpdateExpression") return !parent.prefix && !source.isOneLine(node.range[1], parent.range[1]);
  const endsAtBreak =
    parent.type === "ReturnStatement" || parent.type === "ThrowStatement" || parent.type === "YieldExpression";
  return endsAtBreak && !source.isOneLine(parent.range[0], node.range[0]);
}

function isNeededByParent(source: SourceCode, node: Node): boolean {
  const parent = node.parent!;
  // Parentheses around TypeScript's operators are kept wherever another operator is near.
  const precedence = node.type.startsWith("TS") ? -1 : precedenceOf(node);
  const fits = parent.type === "SequenceExpression" ? precedence >= Precedence.sequence : fitsPlaceOf(precedence, node);
  if (!fits || spansForbiddenBreak(source, node, parent)) return true;
  switch (parent.type) {
    case "MemberExpression":
      return parent.object === node && isNeededInChain(source, node, parent);
    case "CallExpression":
    case "NewExpression":
      return parent.callee === node && isNeededInChain(source, node, parent);
    // `(a) = () => {}` leaves the function without a name.
    case "AssignmentExpression":
      return parent.left === node && NAMING_OPERATORS.has(parent.operator) && takesNameFrom(node, parent.right);
    case "AssignmentPattern":
      return parent.left === node && takesNameFrom(node, parent.right);
    default:
      return false;
  }
}

/** The statement, arrow function or loop whose expression starts with `node`, but for parentheses. */
function startedBy(source: SourceCode, node: Node): Node | undefined {
  const first = source.getFirstToken(node);
  for (let part = node; part.parent; part = part.parent) {
    const { parent } = part;
    switch (parent.type) {
      case "ExpressionStatement":
      case "ExportDefaultDeclaration":
        return parent;
      case "ArrowFunctionExpression":
        return parent.body === part ? parent : undefined;
      case "ForStatement":
        return parent.init === part ? parent : undefined;
      case "ForInStatement":
      case "ForOfStatement":
        return parent.left === part ? parent : undefined;
      default:
        if (source.getFirstToken(parent, token => !isPunctuator(token, "(")) !== first) return undefined;
    }
  }
  return undefined;
}

/** At the start of a statement `{` opens a block, and `function`, `class` and `let [` a declaration. */
function wouldBeMisread(source: SourceCode, node: Node): boolean {
  const first = source.getFirstToken(node)!;
  const { value } = first;
  if (value !== "{" && value !== "function" && value !== "class" && value !== "let" && value !== "async") return false;
  const holder = startedBy(source, node);
  const next = source.getTokenAfter(first, token => !isPunctuator(token, ")"));
  switch (holder?.type) {
    case "ArrowFunctionExpression":
      return value === "{";
    case "ForStatement":
    case "ForInStatement":
      return value === "let" && next?.value === "[";
    case "ForOfStatement":
      return value === "let" || (value === "async" && holder.left === node && node.type === "Identifier");
    case "ExpressionStatement":
    case "ExportDefaultDeclaration":
      if (value === "let") return next?.value === "[" || next?.value === "{" || next?.type === "Identifier";
      return value !== "async" || next?.value === "function";
    default:
      return false;
  }
}

/** Whether nothing in the parent's own syntax, such as brackets, encloses `child`. */
function isOpenToIn(child: Node): boolean {
  const parent = child.parent!;
  if (parent.type === "ConditionalExpression") return parent.consequent !== child;
  if (parent.type === "ArrowFunctionExpression") return parent.body === child;
  return parent.type === "VariableDeclarator" ? parent.init === child : OPEN_TO_IN.has(parent.type);
}

function holdsBareIn(source: SourceCode, node: Node): boolean {
  if (node.type === "BinaryExpression" && node.operator === "in") return true;
  return source
    .childrenOf(node)
    .some(child => isOpenToIn(child) && !isNeededByParent(source, child) && holdsBareIn(source, child));
}

/** A bare `in` ends the first part of a `for`. Of several pairs around it, the outermost is the one that stays. */
function hidesInFromLoop(source: SourceCode, node: Node): boolean {
  let top = node;
  while (isOpenToIn(top)) {
    top = top.parent!;
    if (isParenthesized(source, top)) return false;
  }
  const loop = top.parent!;
  const isHead = loop.type === "ForStatement" ? loop.init === top : loop.type === "ForInStatement" && loop.left === top;
  return isHead && holdsBareIn(source, node);
}

/** Whether `node` must keep one pair of its parentheses for the code to mean what it does. */
export function needsOwnParentheses(source: SourceCode, node: Node): boolean {
  return isNeededByParent(source, node) || wouldBeMisread(source, node) || hidesInFromLoop(source, node);
}
