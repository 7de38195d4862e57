import { defineRule } from "../../engine/lint/rule.js";
import { asTwoStrictTests, isNullLiteral, withOperator } from "../helpers/comparisons.js";

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    docs: {
      description: "Do not compare with `null` by `==` or `!=`, which also match `undefined`.",
      safety: "Suggestions only: test for `null` alone, or for both values where the operand can be read twice.",
      examples: [{ code: "if (owner == null) claim();" }],
    },
    messages: {
      looseNull: "`{{operator}} null` also matches `undefined`.",
      onlyNull: "Test for `null` alone.",
      nullAndUndefined: "Test for `null` and for `undefined`.",
    },
  },
  create: context => ({
    BinaryExpression(node) {
      const { operator } = node;
      if ((operator !== "==" && operator !== "!=") || !(isNullLiteral(node.left) || isNullLiteral(node.right))) return;
      context.report({
        node,
        messageId: "looseNull",
        data: { operator },
        suggest: [
          { messageId: "onlyNull", fix: withOperator(context.sourceCode, node, `${operator}=`) },
          { messageId: "nullAndUndefined", fix: asTwoStrictTests(context.sourceCode, node) },
        ],
      });
    },
  }),
});
