import { fields, flag } from "../../engine/config/option-schema.js";
import { expression } from "../../engine/fix/expression.js";
import { defineRule } from "../../engine/lint/rule.js";
import { isParenthesized } from "../../engine/source/parentheses.js";
import { Precedence } from "../../engine/source/precedence.js";
import { ORDERING_OPERATORS } from "../helpers/comparisons.js";

export default defineRule({
  meta: {
    type: "problem",
    hasSuggestions: true,
    schema: [fields({ enforceForOrderingRelations: flag })],
    defaultOptions: [{ enforceForOrderingRelations: false }],
    docs: {
      description:
        "Do not put `!` on the left operand of `in` or `instanceof`, where it looks as if it negates the test.",
      options: { enforceForOrderingRelations: "Check `<`, `<=`, `>` and `>=` too." },
      safety: "Suggestions only: negate the whole test, or keep the behaviour and show it with parentheses.",
      examples: [{ code: "if (!key in cache) load(key);" }],
    },
    messages: {
      negatedOperand: "This `!` applies before `{{operator}}`, to the left operand alone.",
      negateTest: "Negate the whole test. This changes the result.",
      wrapOperand: "Keep the result, and show it with parentheses.",
    },
  },
  create: context => ({
    BinaryExpression(node) {
      const { left, operator } = node;
      if (left.type !== "UnaryExpression" || left.operator !== "!") return;
      const isChecked =
        operator === "in"
        || operator === "instanceof"
        || (context.options[0].enforceForOrderingRelations && ORDERING_OPERATORS.has(operator));
      if (!isChecked || isParenthesized(context.sourceCode, left)) return;
      context.report({
        node: left,
        messageId: "negatedOperand",
        data: { operator },
        suggest: [
          {
            messageId: "negateTest",
            fix: fixer =>
              fixer.replaceExpression(
                node,
                expression(Precedence.unary, "!(", [[left.range[0] + 1, node.range[1]]], ")"),
              ),
          },
          {
            messageId: "wrapOperand",
            fix: fixer => fixer.replaceExpression(left, expression(Precedence.primary, "(", [left.range], ")")),
          },
        ],
      });
    },
  }),
});
