import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    schema: [choice("always", "never")],
    defaultOptions: ["never"],
    docs: {
      description: "Start every file with a byte-order mark, or none.",
      options: { always: "Require the mark.", never: "Forbid the mark. The default." },
      safety: "Safe. No mark is put before a `#!` line, which would stop working.",
      examples: [{ code: "start();", options: ["always"] }],
    },
    messages: { always: "Start the file with a byte-order mark.", never: "Remove the byte-order mark." },
  },
  create: context => ({
    Program() {
      const { hasBOM, text } = context.sourceCode;
      const [mode] = context.options;
      if (hasBOM === (mode === "always")) return;
      context.report({
        range: [0, 0],
        messageId: mode,
        fix(fixer) {
          // The mark is not part of the text: it lies at offset -1.
          if (hasBOM) return fixer.removeRange([-1, 0]);
          return text.startsWith("#!")
            ? fixer.refuse("`#!` must be the first bytes of the file")
            : fixer.insertTextBeforeRange([0, 0], "\uFEFF");
        },
      });
    },
  }),
});
