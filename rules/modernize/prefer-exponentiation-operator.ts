import { binary } from "../../engine/fix/expression.js";
import { defineRule } from "../../engine/lint/rule.js";
import { isGlobalCall, plainArguments } from "../helpers/calls.js";
import { claimStart } from "../helpers/claims.js";
import { Kind } from "../helpers/value-kinds.js";
import { isKnownAs } from "../helpers/value-types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    ignoresLayout: true,
    docs: {
      description: "Use `**` in place of `Math.pow`.",
      safety: "Safe, unless an operand is known to be a BigInt. A call without exactly two plain arguments is left alone.",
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
        fix: operands && (fixer => [
          fixer.replaceExpression(call, binary("**", operands[0], operands[1])),
          operands.map(claimStart),
          fixer.unsafe(operands.some(operand => isKnownAs(context.sourceCode, operand, Kind.bigint))
            && "`Math.pow` throws on a BigInt, and `**` does not"),
        ]),
      });
    },
  }),
});
