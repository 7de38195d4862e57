import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Write JSX attributes with one kind of quote, unless the value holds that quote.",
      options: {
        "prefer-double": "Attributes are in double quotes.",
        "prefer-single": "Attributes are in single quotes.",
      },
      examples: [{ code: "const link = <a href='/home' />;", filename: "link.jsx" }],
    },
    schema: [choice("prefer-single", "prefer-double")],
    defaultOptions: ["prefer-double"],
    messages: { wrongMark: "Write this attribute with {{kind}} quotes." },
  },
  create(context) {
    const [mark, kind] = context.options[0] === "prefer-double" ? ['"', "double"] : ["'", "single"];
    return {
      JSXAttribute({ value }) {
        if (value?.type !== "Literal" || value.raw.includes(mark) || String(value.value).includes(mark)) return;
        const [start, end] = value.range;
        context.report({
          node: value,
          messageId: "wrongMark",
          data: { kind },
          fix: fixer => [
            fixer.replaceTextRange([start, start + 1], mark),
            fixer.replaceTextRange([end - 1, end], mark),
          ],
        });
      },
    };
  },
});
