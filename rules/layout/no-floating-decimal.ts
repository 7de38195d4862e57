import { defineRule } from "../../engine/lint/rule.js";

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
        // `typeof.5` must not become `typeof0.5`.
        const followsWord = /[\w$]/u.test(context.sourceCode.text.charAt(node.range[0] - 1));
        context.report({ node, messageId: "leading", fix: fixer => fixer.replaceText(node, `${followsWord ? " " : ""}0${node.raw}`) });
      } else if (node.raw.endsWith(".")) {
        context.report({ node, messageId: "trailing", fix: fixer => fixer.replaceText(node, `${node.raw}0`) });
      }
    },
  }),
});
