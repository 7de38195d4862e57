import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Token } from "../../engine/source/ast.js";
import { SPACE_MESSAGES, expectInlineSpace } from "../helpers/spaces.js";
import { firstToken, neighborAfter, neighborBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces inside the `${}` of a template literal consistent.",
      options: { never: "No space stands inside the braces.", always: "A space stands inside the braces." },
      examples: [{ code: "const greeting = `Hello, ${ name }`;" }],
    },
    schema: [choice("always", "never")],
    defaultOptions: ["never"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style],
    } = context;
    const padded = style === "always";
    return {
      TemplateElement(node) {
        // The braces are part of the template's tokens.
        const {
          value,
          range: [start, end],
        } = firstToken(source, node);
        if (value.startsWith("}")) {
          const close = { type: "Punctuator", value: "}", range: [start, start + 1] } as Token;
          expectInlineSpace(context, close, neighborBefore(source, close), padded);
        }
        if (!node.tail) {
          const open = { type: "Punctuator", value: "${", range: [end - 2, end] } as Token;
          expectInlineSpace(context, open, neighborAfter(source, open), padded);
        }
      },
    };
  },
});
