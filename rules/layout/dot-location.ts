import { choice } from "../../engine/config/option-schema.js";
import { wouldFuse } from "../../engine/fix/adjacency.js";
import { defineRule } from "../../engine/lint/rule.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: {
      description: "Keep the dot of a broken member access with the object, or with the property.",
      options: { object: "The dot ends the object's line.", property: "The dot starts the property's line." },
      examples: [{ code: "request.\n  send();", options: ["property"] }],
    },
    schema: [choice("object", "property")],
    defaultOptions: ["object"],
    messages: { misplaced: "Put `{{dot}}` on the line of the {{side}}." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [side],
    } = context;
    return {
      MemberExpression({ object, property, computed }) {
        if (computed || source.onSameLine(object, property)) return;
        const dot = source.getTokenBefore(property)!;
        const previous = source.getTokenBefore(dot)!;
        if (side === "object" ? source.onSameLine(previous, dot) : source.onSameLine(dot, property)) return;
        context.report({
          node: dot,
          messageId: "misplaced",
          data: { dot: dot.value, side },
          fix: fixer => [
            fixer.remove(dot),
            side === "property"
              ? fixer.insertTextBefore(property, dot.value)
              : fixer.insertTextAfter(previous, wouldFuse(previous.value, dot.value) ? ` ${dot.value}` : dot.value),
          ],
        });
      },
    };
  },
});
