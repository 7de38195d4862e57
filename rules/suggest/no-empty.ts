import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Range, isFunction } from "../../engine/source/ast.js";
import { punctuatorAfter } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    schema: [fields({ allowEmptyCatch: flag })],
    defaultOptions: [{ allowEmptyCatch: false }],
    docs: {
      description: "Give every block and `switch` some code, or a comment that says why it has none.",
      options: { allowEmptyCatch: "Accept an empty `catch` block." },
      safety: "A suggestion adds a comment, which does not change behaviour.",
      examples: [{ code: "try { connect(); } catch {}" }],
    },
    messages: { empty: "This {{what}} is empty.", addComment: "Add a comment to show that this is meant." },
  },
  create(context) {
    const source = context.sourceCode;

    function checkBraces(range: Range, what: string): void {
      if (source.commentsIn(...range).length > 0) return;
      context.report({
        range,
        messageId: "empty",
        data: { what },
        suggest: [
          {
            messageId: "addComment",
            fix: fixer => fixer.replaceTextRange([range[0] + 1, range[1] - 1], " /* empty */ "),
          },
        ],
      });
    }

    return {
      BlockStatement({ body, parent, range }) {
        if (
          body.length > 0
          || isFunction(parent)
          || (parent.type === "CatchClause" && context.options[0].allowEmptyCatch)
        ) {
          return;
        }
        checkBraces(range, "block");
      },
      SwitchStatement({ cases, discriminant, range }) {
        if (cases.length === 0) {
          checkBraces([punctuatorAfter(source, discriminant, "{").range[0], range[1]], "`switch`");
        }
      },
    };
  },
});
