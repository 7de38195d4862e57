import { binary } from "../../engine/fix/expression.js";
import { defineRule } from "../../engine/lint/rule.js";
import { isGlobalCall, plainArguments } from "../helpers/calls.js";

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Use `**` in place of `Math.pow`.",
      safety: "Safe. A call with a spread, or without exactly two arguments, is left alone.",
      examples: [{ code: "const area = Math.pow(side + 1, 2);" }],
    },
    messages: { useOperator: "Write this with the `**` operator." },
  },
  create: context => ({
    CallExpression(call) {
      if (!isGlobalCall(context.sourceCode, call, "Math.pow")) return;
      const operands = plainArguments(call, 2);
      context.report({
        node: call,
        messageId: "useOperator",
        fix: operands && (fixer => fixer.replaceExpression(call, binary("**", operands[0], operands[1]))),
      });
    },
  }),
});
