import { choice, fields, flag } from "../../engine/config/option-schema.js";
import { type Expression, type Piece, expression } from "../../engine/fix/expression.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf, Range } from "../../engine/source/ast.js";
import { staticString } from "../../engine/source/names.js";
import { isParenthesized, outerRange } from "../../engine/source/parentheses.js";
import { fitsOperand, precedenceOf } from "../../engine/source/precedence.js";
import { isSameReference } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { operatorAfter } from "../helpers/tokens.js";

type Comparison = NodeOf<"BinaryExpression">;

const MIRRORED = new Map([
  ["==", "=="],
  ["===", "==="],
  ["!=", "!="],
  ["!==", "!=="],
  ["<", ">"],
  [">", "<"],
  ["<=", ">="],
  [">=", "<="],
]);

/** The value of a literal, a negative number or a template with no placeholders. */
function literalOf(node: Node): { value: unknown } | undefined {
  if (node.type === "Literal") return node;
  if (node.type === "TemplateLiteral") return node.expressions.length === 0 ? { value: staticString(node) } : undefined;
  const value =
    node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "Literal"
      ? node.argument.value
      : undefined;
  return typeof value === "number" || typeof value === "bigint" ? { value: -value } : undefined;
}

const isLess = (node: Node): node is Comparison =>
  node.type === "BinaryExpression" && (node.operator === "<" || node.operator === "<=");

function areBounds(low: Node, high: Node): boolean {
  const [from, to] = [literalOf(low), literalOf(high)];
  return from && to ? (from.value as number) <= (to.value as number) : Boolean(from ?? to);
}

/** `(0 <= x && x < 1)` or `(x < 0 || 1 <= x)`, with the parentheses. */
function isRangeTest(source: SourceCode, node: Node): boolean {
  if (node.type !== "LogicalExpression") return false;
  const { left, right, operator } = node;
  if (
    !isLess(left)
    || !isLess(right)
    || source.getTokenBefore(node)?.value !== "("
    || source.getTokenAfter(node)?.value !== ")"
  ) {
    return false;
  }
  if (operator === "&&") return isSameReference(left.right, right.left) && areBounds(left.left, right.right);
  return operator === "||" && isSameReference(left.left, right.right) && areBounds(left.right, right.left);
}

function mirrored(source: SourceCode, comparison: Comparison): Expression {
  const { left, right, operator } = comparison;
  const [first, second] = [outerRange(source, left), outerRange(source, right)];
  const { range } = operatorAfter(source, left);
  const gap = (start: number, end: number): Range[] => (start < end ? [[start, end]] : []);
  // In `a === b === true`, the left side needs parentheses once it is on the right.
  const moved: Piece[] =
    isParenthesized(source, left) || fitsOperand(precedenceOf(left), operator, "right") ? [first] : ["(", first, ")"];
  return expression(
    precedenceOf(comparison),
    [second],
    gap(first[1], range[0]),
    MIRRORED.get(operator)!,
    gap(range[1], second[0]),
    moved,
  );
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Put the literal of a comparison on the right, or always on the left.",
      options: {
        never: "The literal goes on the right.",
        always: "The literal goes on the left.",
        exceptRange: "Allow a range test in parentheses, such as `(0 <= x && x < 1)`.",
        onlyEquality: "Check only `==` and `===`.",
      },
      safety: "Safe.",
      examples: [{ code: 'if ("red" === colour) stop();' }],
    },
    schema: [choice("always", "never"), fields({ exceptRange: flag, onlyEquality: flag })],
    defaultOptions: ["never", { exceptRange: false, onlyEquality: false }],
    messages: { swap: "Put the literal on the {{side}} of `{{operator}}`." },
  },
  create: context => ({
    BinaryExpression(node) {
      const [style, { exceptRange, onlyEquality }] = context.options;
      const { operator, left, right } = node;
      if (
        !MIRRORED.has(operator)
        || !literalOf(style === "never" ? left : right)
        || literalOf(style === "never" ? right : left)
      ) {
        return;
      }
      if (
        (onlyEquality && !operator.startsWith("=="))
        || (exceptRange && isRangeTest(context.sourceCode, node.parent))
      ) {
        return;
      }
      context.report({
        node,
        messageId: "swap",
        data: { operator, side: style === "never" ? "right" : "left" },
        fix: fixer => fixer.replaceExpression(node, mirrored(context.sourceCode, node)),
      });
    },
  }),
});
