import { choice, fields, flag } from "../../engine/config/option-schema.js";
import { needsSemicolonBefore } from "../../engine/fix/adjacency.js";
import { cut } from "../../engine/fix/cuts.js";
import type { Edit } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, closest } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { parenthesize } from "../helpers/parenthesis-edits.js";
import { isPunctuator, punctuatorAfter } from "../helpers/tokens.js";

function addParentheses(source: SourceCode, arrow: Node, param: Node): Edit[] {
  const statement = closest(arrow, node => node.type === "ExpressionStatement" && node.range[0] === param.range[0]);
  const [open, close] = parenthesize(param);
  return [statement && needsSemicolonBefore(source, statement, "(") ? { ...open, text: ";(" } : open, close];
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    schema: [choice("always", "as-needed"), fields({ requireForBlockBody: flag })],
    defaultOptions: ["always", { requireForBlockBody: false }],
    docs: {
      description: "Put parentheses around an arrow function's only parameter, or leave them out.",
      options: {
        always: "`(a) => a`. The default.",
        "as-needed": "`a => a`, unless a type or a comment needs them.",
        requireForBlockBody: "With `as-needed`, keep them where the body is a block.",
      },
      examples: [{ code: "const ids = rows.map(row => row.id);" }],
    },
    messages: {
      add: "Put parentheses around the parameter.",
      remove: "Leave out the parentheses around the parameter.",
    },
  },
  create: context => ({
    ArrowFunctionExpression(node) {
      const [param] = node.params;
      if (node.params.length !== 1 || param.type !== "Identifier") return;
      const source = context.sourceCode;
      const [mode, { requireForBlockBody }] = context.options;
      const open = source.getTokenBefore(param);
      const hasParentheses = open !== null && isPunctuator(open, "(") && open.range[0] >= node.range[0];
      if (mode === "always" || (requireForBlockBody && node.body.type === "BlockStatement")) {
        if (!hasParentheses) {
          context.report({ node: param, messageId: "add", fix: () => addParentheses(source, node, param) });
        }
        return;
      }
      if (!hasParentheses || param.typeAnnotation || param.optional || node.returnType || node.typeParameters) return;
      const close = punctuatorAfter(source, param, ")");
      if (source.commentsExistBetween(open, close)) return;
      context.report({
        node: param,
        messageId: "remove",
        fix: () => [cut(source, [open.range[0], param.range[0]]), cut(source, [param.range[1], close.range[1]])],
      });
    },
  }),
});
