import { defineRule } from "../../engine/lint/rule.js";
import { isParenthesized } from "../../engine/source/parentheses.js";
import { parenthesize } from "../helpers/parenthesis-edits.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: {
      description:
        "Put parentheses around a regular expression before `.`, so that its slash is not taken for a division.",
      examples: [{ code: "const isBlank = /^\\s*$/.test(line);" }],
    },
    messages: { wrap: "Put parentheses around this regular expression." },
  },
  create: context => ({
    MemberExpression({ object }) {
      if (object.type !== "Literal" || object.raw[0] !== "/" || isParenthesized(context.sourceCode, object)) return;
      context.report({ node: object, messageId: "wrap", fix: () => parenthesize(object) });
    },
  }),
});
