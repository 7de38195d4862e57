import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { outerRange } from "../../engine/source/parentheses.js";
import { setGap } from "../helpers/gaps.js";
import { breaksAfter, breaksBefore, isMultiline, replaceGap } from "../helpers/line-breaks.js";
import { operatorAfter } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Decide when the three parts of a conditional expression go on separate lines.",
      options: {
        always: "In every conditional.",
        "always-multiline": "In those that take more than one line.",
        never: "In none.",
      },
      examples: [{ code: 'const label = done ? "Done" : "Open";' }],
    },
    schema: [choice("always", "always-multiline", "never")],
    defaultOptions: ["always"],
    messages: {
      break: "Break the line at the `{{operator}}` after this.",
      join: "Remove the line break at the `{{operator}}` after this.",
    },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style],
    } = context;
    const wanted = style !== "never";

    function check(operand: Node): void {
      const operator = operatorAfter(source, operand);
      const [previous, next] = [source.getTokenBefore(operator)!, source.getTokenAfter(operator)!];
      if (source.onSameLine(previous, next) !== wanted) return;
      context.report({
        range: outerRange(source, operand),
        messageId: wanted ? "break" : "join",
        data: { operator: operator.value },
        fix: () =>
          wanted
            ? setGap(source, previous, operator, "\n")
            : [
                breaksBefore(source, operator) && replaceGap(source, previous, operator, ""),
                breaksAfter(source, operator) && replaceGap(source, operator, next, ""),
              ],
      });
    }

    return {
      ConditionalExpression(node) {
        if (style !== "always" && !isMultiline(source, node)) return;
        check(node.test);
        check(node.consequent);
      },
    };
  },
});
