import { defineRule } from "../../engine/lint/rule.js";
import { SPACE_MESSAGES } from "../helpers/spaces.js";
import { starSides, starSpacing, expectStarSpacing } from "../helpers/stars.js";
import { operatorBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces around the `*` of `yield*` consistent.",
      options: {
        "before, after, both, neither":
          "The sides that have a space, as a word or as `{ before, after }`. The default is `after`.",
      },
      examples: [{ code: "function* all() {\n  yield *rest();\n}" }],
    },
    schema: [starSpacing],
    defaultOptions: ["after"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [option],
    } = context;
    const sides = starSides(option, { before: false, after: false });
    return {
      YieldExpression({ delegate, argument }) {
        if (delegate) expectStarSpacing(context, operatorBefore(source, argument!), sides);
      },
    };
  },
});
