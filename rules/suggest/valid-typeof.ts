import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { nearestName } from "../../engine/nearest-name.js";
import type { Node } from "../../engine/source/ast.js";
import { isGlobal, staticString } from "../../engine/source/names.js";
import { EQUALITY_OPERATORS, isTypeof } from "../helpers/comparisons.js";

const TYPE_NAMES = ["bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined"];

export default defineRule({
  meta: {
    type: "problem",
    hasSuggestions: true,
    schema: [fields({ requireStringLiterals: flag })],
    defaultOptions: [{ requireStringLiterals: false }],
    docs: {
      description: "Compare `typeof` only with a string that it can give.",
      options: { requireStringLiterals: "The other operand must be a string literal or another `typeof`." },
      safety: "A suggestion quotes `undefined`, or corrects a name that is nearly right. The test can then match.",
      examples: [{ code: 'if (typeof done === "fucntion") done();' }],
    },
    messages: {
      invalidName: "`typeof` never gives this value.",
      notLiteral: "Compare `typeof` with a string literal.",
      useName: 'Write "{{name}}".',
    },
  },
  create(context) {
    const source = context.sourceCode;

    function reportInvalid(node: Node, name: string | undefined): void {
      const quote = /^['`]/u.exec(source.getText(node))?.[0] ?? '"';
      context.report({
        node,
        messageId: "invalidName",
        suggest: [
          { messageId: "useName", data: { name }, fix: fixer => name && fixer.replaceText(node, quote + name + quote) },
        ],
      });
    }

    return {
      UnaryExpression(node) {
        const { parent } = node;
        if (
          node.operator !== "typeof"
          || parent.type !== "BinaryExpression"
          || !EQUALITY_OPERATORS.has(parent.operator)
        ) {
          return;
        }
        const other = parent.left === node ? parent.right : parent.left;
        const value = staticString(other);
        if (value !== undefined) {
          if (!TYPE_NAMES.includes(value)) reportInvalid(other, nearestName(value, TYPE_NAMES));
        } else if (other.type === "Identifier" && other.name === "undefined" && isGlobal(source, other)) {
          reportInvalid(other, "undefined");
        } else if (context.options[0].requireStringLiterals && !isTypeof(other)) {
          context.report({ node: other, messageId: "notLiteral" });
        }
      },
    };
  },
});
