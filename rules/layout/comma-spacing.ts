import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Token } from "../../engine/source/ast.js";
import { SPACE_MESSAGES, expectInlineSpace } from "../helpers/spaces.js";
import { isPunctuator, neighborAfter, neighborBefore } from "../helpers/tokens.js";

// The space after a comma that ends a list, or precedes a hole, is for the bracket rules to judge.
const ENDS_ITEM = new Set([",", ")", "]", "}", ">"]);

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces around commas consistent.",
      options: { before: "Whether a space comes before a comma.", after: "Whether a space comes after a comma." },
      examples: [{ code: "move(x ,y);" }],
    },
    schema: [fields({ before: flag, after: flag })],
    defaultOptions: [{ before: false, after: true }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ before, after }],
    } = context;

    function checkBefore(comma: Token, previous: Token): void {
      const endsHole = isPunctuator(previous, ",") || isPunctuator(previous, "[");
      if (!endsHole) expectInlineSpace(context, comma, neighborBefore(source, comma), before, comma);
    }

    function checkAfter(comma: Token): void {
      const next = neighborAfter(source, comma)!;
      const isExempt = next.type === "Punctuator" ? ENDS_ITEM.has(next.value) : next.type === "Line" && !after;
      if (!isExempt) expectInlineSpace(context, comma, next, after, comma);
    }

    return {
      Program() {
        const { tokens, text } = source;
        for (let i = 1; i < tokens.length; i++) {
          const token = tokens[i];
          if (token.value !== "," || token.type !== "Punctuator") continue;
          if (before || tokens[i - 1].range[1] !== token.range[0]) checkBefore(token, tokens[i - 1]);
          if (!after || text.charCodeAt(token.range[1]) > 32) checkAfter(token);
        }
      },
    };
  },
});
