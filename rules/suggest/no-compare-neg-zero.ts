import { cut } from "../../engine/fix/cuts.js";
import { unary } from "../../engine/fix/expression.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { EQUALITY_OPERATORS, ORDERING_OPERATORS, callOf, canNameGlobal } from "../helpers/comparisons.js";

function isNegativeZero(node: Node): boolean {
  return (
    node.type === "UnaryExpression"
    && node.operator === "-"
    && node.argument.type === "Literal"
    && node.argument.value === 0
  );
}

export default defineRule({
  meta: {
    type: "problem",
    hasSuggestions: true,
    docs: {
      description: "Do not compare with `-0`, which operators cannot tell from `0`.",
      safety:
        "Suggestions only: compare with `0`, which keeps the behaviour, or use `Object.is`, which tells the two apart.",
      examples: [{ code: "if (offset === -0) flip();" }],
    },
    messages: {
      negativeZero: "`{{operator}}` treats -0 and 0 alike.",
      useZero: "Compare with 0, which gives the same result.",
      useObjectIs: "Use `Object.is` to match only -0.",
    },
  },
  create: context => ({
    BinaryExpression(node) {
      const { left, right, operator } = node;
      if (!isNegativeZero(left) && !isNegativeZero(right)) return;
      if (!EQUALITY_OPERATORS.has(operator) && !ORDERING_OPERATORS.has(operator)) return;
      const source = context.sourceCode;
      const test = callOf("Object.is", left, right);
      context.report({
        node,
        messageId: "negativeZero",
        data: { operator },
        suggest: [
          {
            messageId: "useZero",
            fix: () => [left, right].filter(isNegativeZero).map(zero => cut(source, zero.range, "0")),
          },
          {
            messageId: "useObjectIs",
            fix: fixer =>
              operator.length === 3
              && canNameGlobal(source, node, "Object")
              && fixer.replaceExpression(node, operator === "===" ? test : unary("!", test)),
          },
        ],
      });
    },
  }),
});
