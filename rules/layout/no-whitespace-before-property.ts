import { defineRule } from "../../engine/lint/rule.js";
import { isSpaced, setGap } from "../helpers/gaps.js";
import { firstToken, operatorAfter, operatorBefore, tokenBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Forbid white space between an object and its property on the same line.",
      safety: "There is no fix for `5 .toFixed()`, where the dot would become a decimal point.",
      examples: [{ code: "const size = list. length;" }],
    },
    schema: [],
    messages: { spaced: "Remove the space before this property." },
  },
  create(context) {
    const source = context.sourceCode;
    return {
      MemberExpression(node) {
        const { object, property } = node;
        if (property.range[0] - object.range[1] < 2 || !source.onSameLine(object, property)) return;
        const right = node.computed ? operatorBefore(source, property) : firstToken(source, property);
        const link = operatorAfter(source, object);
        const left = tokenBefore(source, link)!;
        if (!isSpaced(source, left, right)) return;
        context.report({
          node,
          messageId: "spaced",
          fix: () => [setGap(source, left, link, ""), link !== right && setGap(source, link, right, "")],
        });
      },
    };
  },
});
