import { choice, fields, listOf } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Token } from "../../engine/source/ast.js";
import { SPACE_MESSAGES, expectInlineSpace } from "../helpers/spaces.js";
import { isPunctuator, neighborAfter, neighborBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces inside parentheses consistent.",
      options: {
        never: "No space stands inside parentheses.",
        always: "A space stands inside parentheses, unless they are empty.",
        exceptions: "Reverses the choice beside the listed brackets, `{}`, `[]` or `()`, or in `empty` parentheses.",
      },
      examples: [{ code: "start( 1 );" }],
    },
    schema: [choice("always", "never"), fields({ exceptions: listOf(choice("{}", "[]", "()", "empty")) })],
    defaultOptions: ["never", { exceptions: [] }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, { exceptions }],
    } = context;
    const padded = style === "always";
    const pairs = exceptions.map(pair => (pair === "empty" ? ")(" : pair));
    const [afterOpen, beforeClose] = [0, 1].map(side => new Set(pairs.map(pair => pair[side])));

    function check(parenthesis: Token, inner: Token, exceptional: Set<string>, partner: string): void {
      const isException = inner.type === "Punctuator" && exceptional.has(inner.value);
      const wanted = padded !== isException;
      // `()` may always stay closed, and the space in `( // why` belongs to the comment.
      if (wanted ? isPunctuator(inner, partner) && !isException : inner.type === "Line") return;
      expectInlineSpace(context, parenthesis, inner, wanted);
    }

    return {
      Program() {
        for (const token of source.tokens) {
          if (isPunctuator(token, "(")) check(token, neighborAfter(source, token)!, afterOpen, ")");
          else if (isPunctuator(token, ")")) check(token, neighborBefore(source, token)!, beforeClose, "(");
        }
      },
    };
  },
});
