import { expression } from "../../engine/fix/expression.js";
import { defineRule } from "../../engine/lint/rule.js";
import { isGlobal } from "../../engine/source/names.js";
import { Precedence } from "../../engine/source/precedence.js";
import type { Call } from "../helpers/calls.js";

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    docs: {
      description: "Write `{}` in place of `Object()` and `new Object()`.",
      safety: "A suggestion writes the literal, with the parentheses and semicolon that it needs.",
      examples: [{ code: "const seen = new Object();" }],
    },
    messages: { constructorCall: "An object literal says this more plainly.", useLiteral: "Write `{}`." },
  },
  create(context) {
    function check(call: Call): void {
      const { callee } = call;
      if (callee.type !== "Identifier" || callee.name !== "Object" || call.arguments.length > 0) return;
      if (!isGlobal(context.sourceCode, callee)) return;
      context.report({
        node: call,
        messageId: "constructorCall",
        suggest: [
          {
            messageId: "useLiteral",
            fix: fixer => fixer.replaceExpression(call, expression(Precedence.primary, "{}")),
          },
        ],
      });
    }
    return { CallExpression: check, NewExpression: check };
  },
});
