import { choice } from "../../engine/config/option-schema.js";
import { needsSemicolonBefore } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, closest } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { hasArgumentList } from "../helpers/needed-parentheses.js";

function removeArgumentList(source: SourceCode, fixer: Fixer, node: Node): FixResult {
  const [open, close] = source.getLastTokens(node, 2);
  // A whole statement needs no parentheses, and with them it could continue the line above.
  if (node.parent!.type === "ExpressionStatement") return [fixer.remove(open), fixer.remove(close)];
  const statement = closest(node, ({ type }) => type === "ExpressionStatement");
  const semicolon = statement?.range[0] === node.range[0] && needsSemicolonBefore(source, statement, "(") ? ";" : "";
  return [fixer.insertTextBefore(node, `${semicolon}(`), fixer.remove(open)];
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    schema: [choice("always", "never")],
    defaultOptions: ["always"],
    docs: {
      description: "Write `()` after a constructor that gets no arguments, or leave it out.",
      options: { always: "`new Date()`. The default.", never: "`new Date`." },
      examples: [{ code: "const now = new Date;" }],
    },
    messages: { always: "Add `()` after the constructor.", never: "Leave out the empty `()`." },
  },
  create: context => ({
    NewExpression(node) {
      const source = context.sourceCode;
      const [mode] = context.options;
      if (node.arguments.length > 0 || hasArgumentList(source, node) === (mode === "always")) return;
      context.report({
        node,
        messageId: mode,
        fix: fixer => (mode === "always" ? fixer.insertTextAfter(node, "()") : removeArgumentList(source, fixer, node)),
      });
    },
  }),
});
