import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { expectGap } from "../helpers/gaps.js";
import { punctuatorBefore } from "../helpers/tokens.js";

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
    messages: { "space": "Put a space {{side}} `=>`.", "no-space": "Remove the space {{side}} `=>`." },
  },
  create(context) {
    const { sourceCode: source, options: [spaced] } = context;
    return {
      ArrowFunctionExpression({ body }) {
        const arrow = punctuatorBefore(source, body, "=>");
        const [previous, next] = [source.getTokenBefore(arrow)!, source.getTokenAfter(arrow)!];
        const [before, after] = [spaced.before ? "space" : "no-space", spaced.after ? "space" : "no-space"] as const;
        expectGap(context, previous, arrow, before, { node: previous, messageId: before, data: { side: "before" } });
        expectGap(context, arrow, next, after, { node: next, messageId: after, data: { side: "after" } });
      },
    };
  },
});
