import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { SPACE_MESSAGES, expectSpace } from "../helpers/spaces.js";
import { operatorBefore, tokenAfter, tokenBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces around `=>` consistent.",
      options: { before: "Whether a space comes before the arrow.", after: "Whether a space comes after the arrow." },
      examples: [{ code: "const double = n=>n * 2;" }],
    },
    schema: [fields({ before: flag, after: flag })],
    defaultOptions: [{ before: true, after: true }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ before, after }],
    } = context;
    return {
      ArrowFunctionExpression({ body }) {
        const arrow = operatorBefore(source, body);
        const previous = tokenBefore(source, arrow)!;
        const next = tokenAfter(source, arrow)!;
        expectSpace(context, arrow, previous, before, previous);
        expectSpace(context, arrow, next, after, next);
      },
    };
  },
});
