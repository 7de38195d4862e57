import { defineRule } from "../../engine/lint/rule.js";
import { patternTextRisk } from "../helpers/property-reads.js";

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Do not start a regular expression with `=`, which makes it look like the `/=` operator.",
      safety: "Safe, unless the file reads the pattern's text, as with `.source`.",
      examples: [{ code: "const padding = /=+$/;" }],
    },
    messages: { looksLikeDivision: "This regular expression starts like the `/=` operator." },
  },
  create: context => ({
    Literal(node) {
      if (!node.raw.startsWith("/=")) return;
      const at = node.range[0] + 1;
      context.report({
        node,
        messageId: "looksLikeDivision",
        fix: fixer => [
          fixer.replaceTextRange([at, at + 1], "[=]"),
          fixer.unsafe(patternTextRisk(context.sourceCode, node)),
        ],
      });
    },
  }),
});
