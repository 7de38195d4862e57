import { dictionary, fields, flag } from "../../engine/config/option-schema.js";
import { wouldFuse } from "../../engine/fix/adjacency.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { SPACE_MESSAGES, expectSpace } from "../helpers/spaces.js";
import { firstToken, lastToken, tokenAfter, tokenBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the space between a unary operator and its operand consistent.",
      options: {
        words: "Whether a space follows `new`, `delete`, `typeof`, `void`, `yield` and `await`, where it is optional.",
        nonwords: "Whether a space stands between the operand and `-`, `+`, `--`, `++`, `!` or `~`.",
        overrides: 'The same for single operators, as in `{ "!": true }`.',
      },
      examples: [{ code: "const kind = typeof(value);" }, { code: "count ++;" }],
    },
    schema: [fields({ words: flag, nonwords: flag, overrides: dictionary(flag) })],
    defaultOptions: [{ words: true, nonwords: false, overrides: {} }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ words, nonwords, overrides }],
    } = context;

    function checkPrefix(node: Node): void {
      const operator = firstToken(source, node);
      const next = tokenAfter(source, operator)!;
      const isWord = operator.type !== "Punctuator";
      const wanted = overrides[operator.value] ?? (isWord ? words : nonwords);
      // `!!` reads as one operator, and `typeof a` cannot do without its space.
      if (wanted ? operator.value === "!" && next.value === "!" : isWord && wouldFuse(operator.value, next.value)) {
        return;
      }
      expectSpace(context, operator, next, wanted, node);
    }

    return {
      AwaitExpression: checkPrefix,
      NewExpression: checkPrefix,
      UnaryExpression: checkPrefix,
      UpdateExpression(node) {
        if (node.prefix) return checkPrefix(node);
        const operator = lastToken(source, node);
        expectSpace(context, operator, tokenBefore(source, operator)!, overrides[operator.value] ?? nonwords, node);
      },
      YieldExpression(node) {
        if (node.argument && !node.delegate) checkPrefix(node);
      },
    };
  },
});
