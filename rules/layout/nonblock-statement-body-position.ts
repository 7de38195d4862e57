import { choice, fields } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { replaceGap } from "../helpers/line-breaks.js";

const position = choice("beside", "below", "any");

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Put a body without braces beside its `if`, `else` or loop, or below it.",
      options: {
        beside: "On the same line.",
        below: "On the next line.",
        any: "Either.",
        overrides: "Another position for `if`, `else`, `while`, `do` or `for`.",
      },
      examples: [{ code: "if (ready)\n  start();" }],
    },
    schema: [
      position,
      fields({ overrides: fields({ if: position, else: position, while: position, do: position, for: position }) }),
    ],
    defaultOptions: ["beside", {}],
    messages: {
      beside: "Put this statement on the line of its `{{keyword}}`.",
      below: "Put this statement on a new line.",
    },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [usual, { overrides }],
    } = context;

    function check(body: Node, keyword: "if" | "else" | "while" | "do" | "for"): void {
      const place = overrides?.[keyword] ?? usual;
      if (place === "any" || body.type === "BlockStatement") return;
      const previous = source.getTokenBefore(body)!;
      if (source.onSameLine(previous, body) === (place === "beside")) return;
      context.report({
        node: body,
        messageId: place,
        data: { keyword },
        fix: fixer =>
          place === "below" ? fixer.insertTextBefore(body, "\n") : replaceGap(source, previous, body, " "),
      });
    }

    return {
      IfStatement({ consequent, alternate }) {
        check(consequent, "if");
        if (alternate && alternate.type !== "IfStatement") check(alternate, "else");
      },
      WhileStatement: ({ body }) => check(body, "while"),
      DoWhileStatement: ({ body }) => check(body, "do"),
      ForStatement: ({ body }) => check(body, "for"),
      ForInStatement: ({ body }) => check(body, "for"),
      ForOfStatement: ({ body }) => check(body, "for"),
    };
  },
});
