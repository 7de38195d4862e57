import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { SPACE_MESSAGES, expectSpace } from "../helpers/spaces.js";
import { firstToken, tokenBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid a space between a tag and its template literal.",
      options: { never: "No white space follows the tag.", always: "White space follows the tag." },
      examples: [{ code: "const page = html `<p></p>`;" }],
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
    return {
      TaggedTemplateExpression(node) {
        const tag = tokenBefore(source, node.quasi)!;
        expectSpace(
          context,
          tag,
          firstToken(source, node.quasi),
          style === "always",
          style === "always" ? node : undefined,
        );
      },
    };
  },
});
