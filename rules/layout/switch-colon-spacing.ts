import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Token } from "../../engine/source/ast.js";
import { COMMENT_IN_THE_WAY } from "../helpers/line-breaks.js";
import { SPACE_MESSAGES, type SpaceContext, expectInlineSpace } from "../helpers/spaces.js";
import { firstToken, operatorAfter, tokenAfter, tokenBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces around the colon of `case` and `default` consistent.",
      options: {
        before: "Whether a space comes before the colon.",
        after: "Whether a space comes after the colon, where code shares its line.",
      },
      examples: [{ code: "switch (key) {\n  case 1 :break;\n}" }],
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
    const reportOnly: SpaceContext = {
      sourceCode: source,
      report: problem => context.report({ ...problem, fix: () => COMMENT_IN_THE_WAY }),
    };
    const contextFor = (left: Token, right: Token): SpaceContext =>
      source.commentsExistBetween(left, right) ? reportOnly : context;
    return {
      SwitchCase(node) {
        const colon = operatorAfter(source, node.test ?? firstToken(source, node));
        const [previous, next] = [tokenBefore(source, colon)!, tokenAfter(source, colon)!];
        expectInlineSpace(contextFor(previous, colon), colon, previous, before, colon);
        if (next.value !== "}") expectInlineSpace(contextFor(colon, next), colon, next, after, colon);
      },
    };
  },
});
