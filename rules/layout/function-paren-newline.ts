import { choice, either, fields, integer } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf, Token } from "../../engine/source/ast.js";
import { BRACKET_MESSAGES, type Brackets, breaksAfter, expectBracketBreaks } from "../helpers/line-breaks.js";
import { type Signature, argumentParentheses, parameterParentheses } from "../helpers/list-brackets.js";
import { operatorAfter } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Decide when parameters and arguments break the line after `(` and before `)`.",
      options: {
        always: "Every list does.",
        never: "No list does.",
        multiline: "A list does if there is a line break between two of its items. This is the default.",
        "multiline-arguments": "As `multiline`, and then each item has its own line. A single item may go either way.",
        consistent: "`)` does as `(` does.",
        minItems: "A list does if it has at least so many items.",
      },
      examples: [{ code: "resize(width,\n  height);" }],
    },
    schema: [
      either(
        choice("always", "never", "consistent", "multiline", "multiline-arguments"),
        fields({ minItems: integer() }),
      ),
    ],
    messages: { ...BRACKET_MESSAGES, breakAfterItem: "Start a new line after this item." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style = "multiline"],
    } = context;

    function wantsBreaks(items: readonly Node[], open: Token): boolean {
      if (typeof style === "object") return items.length >= (style.minItems ?? Infinity);
      if (style === "always" || style === "never") return style === "always";
      if (style === "consistent" || (style === "multiline-arguments" && items.length === 1)) {
        return breaksAfter(source, open);
      }
      return items.some((item, i) => i > 0 && !source.onSameLine(items[i - 1], item));
    }

    function check(items: readonly Node[], parentheses: Brackets | undefined): void {
      if (!parentheses) return;
      const wanted = wantsBreaks(items, parentheses[0]);
      expectBracketBreaks(context, parentheses, wanted);
      if (!wanted || style !== "multiline-arguments") return;
      items.forEach((item, i) => {
        if (i === items.length - 1 || !source.onSameLine(item, items[i + 1])) return;
        const next = source.getTokenAfter(operatorAfter(source, item))!;
        context.report({ node: item, messageId: "breakAfterItem", fix: fixer => fixer.insertTextBefore(next, "\n") });
      });
    }

    const checkFunction = (node: Signature): void => check(node.params, parameterParentheses(source, node));
    const checkCall = (node: NodeOf<"CallExpression" | "NewExpression">): void =>
      check(node.arguments, argumentParentheses(source, node));

    return {
      FunctionDeclaration: checkFunction,
      FunctionExpression: checkFunction,
      ArrowFunctionExpression: checkFunction,
      TSDeclareFunction: checkFunction,
      TSEmptyBodyFunctionExpression: checkFunction,
      CallExpression: checkCall,
      NewExpression: checkCall,
      ImportExpression: node =>
        check(node.options ? [node.source, node.options] : [node.source], argumentParentheses(source, node)),
    };
  },
});
