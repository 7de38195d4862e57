import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, Token } from "../../engine/source/ast.js";
import { expectPadding } from "../helpers/padding.js";
import { SPACE_MESSAGES } from "../helpers/spaces.js";
import { firstToken, lastToken, neighborAfter, punctuatorAfter, tokenAfter } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces inside the braces of a block consistent, where code shares their line.",
      options: {
        always: "A space stands inside the braces, unless they are empty.",
        never: "No space stands inside the braces.",
      },
      examples: [{ code: "if (ready) {start();}" }],
    },
    schema: [choice("always", "never")],
    defaultOptions: ["always"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style],
    } = context;

    function check(node: Node, open: Token): void {
      const close = lastToken(source, node);
      const first = neighborAfter(source, open)!;
      // A block that opens with `{ // why` cannot be tight at both ends.
      if (first !== close && (style === "always" || first.type !== "Line")) {
        expectPadding(context, open, close, style === "always");
      }
    }

    return {
      BlockStatement: node => check(node, firstToken(source, node)),
      StaticBlock: node => check(node, tokenAfter(source, firstToken(source, node))!),
      SwitchStatement: node => check(node, punctuatorAfter(source, node.discriminant, "{")),
    };
  },
});
