import { defineRule } from "../../engine/lint/rule.js";
import { replaceWithWord } from "../helpers/gaps.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: { description: "Write a digit on each side of a decimal point.", examples: [{ code: "const half = .5;" }] },
    schema: [],
    messages: { leading: "Put a zero before the decimal point.", trailing: "Put a zero after the decimal point." },
  },
  create: context => ({
    Literal(node) {
      if (typeof node.value !== "number") return;
      if (node.raw.startsWith(".")) {
        context.report({
          node,
          messageId: "leading",
          fix: () => replaceWithWord(context.sourceCode, node, `0${node.raw}`),
        });
      } else if (node.raw.endsWith(".")) {
        context.report({ node, messageId: "trailing", fix: fixer => fixer.replaceText(node, `${node.raw}0`) });
      }
    },
  }),
});
