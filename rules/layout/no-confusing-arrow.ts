import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { isParenthesized } from "../../engine/source/parentheses.js";
import { parenthesize } from "../helpers/parenthesis-edits.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    schema: [fields({ allowParens: flag, onlyOneSimpleParam: flag })],
    defaultOptions: [{ allowParens: true, onlyOneSimpleParam: false }],
    docs: {
      description: "Do not let `a => b ? c : d` pass for the comparison `a >= b ? c : d`.",
      options: {
        allowParens: "Parentheses around the body settle it, and are the fix. On by default.",
        onlyOneSimpleParam: "Check only functions with one plain parameter.",
      },
      examples: [{ code: "const sign = n => n < 0 ? -1 : 1;" }],
    },
    messages: { confusing: "This arrow function looks like a comparison." },
  },
  create: context => ({
    ArrowFunctionExpression(node) {
      const { body, params } = node;
      if (body.type !== "ConditionalExpression") return;
      const [{ allowParens, onlyOneSimpleParam }] = context.options;
      if (onlyOneSimpleParam && (params.length !== 1 || params[0].type !== "Identifier")) return;
      if (allowParens && isParenthesized(context.sourceCode, body)) return;
      context.report({ node, messageId: "confusing", fix: allowParens && (() => parenthesize(body)) });
    },
  }),
});
