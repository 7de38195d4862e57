import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { replaceGap } from "../helpers/line-breaks.js";
import { firstToken, lastToken } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Start each property of an object literal on a new line.",
      options: {
        allowAllPropertiesOnSameLine: "All properties may share one line.",
        allowMultiplePropertiesPerLine: "An older name for the same.",
      },
      examples: [{ code: "const size = { width: 1, height: 2 };" }],
    },
    schema: [fields({ allowAllPropertiesOnSameLine: flag, allowMultiplePropertiesPerLine: flag })],
    defaultOptions: [{ allowAllPropertiesOnSameLine: false }],
    messages: { break: "Put this property on a new line." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [options],
    } = context;
    const allowsOneLine = options.allowAllPropertiesOnSameLine || options.allowMultiplePropertiesPerLine;
    return {
      ObjectExpression({ properties }) {
        if (properties.length < 2) return;
        if (
          allowsOneLine
          && source.onSameLine(firstToken(source, properties[0]), lastToken(source, properties.at(-1)!))
        ) {
          return;
        }
        for (let i = 1; i < properties.length; i++) {
          if (!source.onSameLine(properties[i - 1], properties[i])) continue;
          const first = firstToken(source, properties[i]);
          // A comment after the comma could be about either property.
          context.report({
            node: first,
            messageId: "break",
            fix: () => replaceGap(source, source.getTokenBefore(first)!, first, "\n"),
          });
        }
      },
    };
  },
});
