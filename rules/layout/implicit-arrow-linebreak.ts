import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { replaceGap } from "../helpers/line-breaks.js";
import { punctuatorBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Start an arrow function's expression body beside the arrow, or below it.",
      options: { beside: "On the arrow's line.", below: "On the next line." },
      examples: [{ code: "const double = n =>\n  n * 2;" }],
    },
    schema: [choice("beside", "below")],
    defaultOptions: ["beside"],
    messages: { beside: "Start the body on the line of `=>`.", below: "Start the body on a new line." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [place],
    } = context;
    return {
      ArrowFunctionExpression({ body }) {
        if (body.type === "BlockStatement") return;
        const arrow = punctuatorBefore(source, body, "=>");
        const first = source.getTokenAfter(arrow)!;
        if (source.onSameLine(arrow, first) === (place === "beside")) return;
        context.report({
          node: first,
          messageId: place,
          fix: fixer =>
            place === "below" ? fixer.insertTextBefore(first, "\n") : replaceGap(source, arrow, first, " "),
        });
      },
    };
  },
});
