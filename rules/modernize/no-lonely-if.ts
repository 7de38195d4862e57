import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { indentUnit, shiftLines } from "../../engine/fix/indentation.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { NodeOf } from "../../engine/source/ast.js";
import { isPragma } from "../../engine/source/pragmas.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { needsItsBraces, removeClosingBrace } from "../helpers/braces.js";

/** Moves the comments above the `if` to the top of its block, the nearest place that is left for them. */
function carryComments(source: SourceCode, fixer: Fixer, lonely: NodeOf<"IfStatement">, indent: string): FixResult {
  const comments = source.getCommentsBefore(lonely);
  if (comments.length === 0) return undefined;
  const open = source.getFirstToken(lonely.consequent)!;
  const hasRoom =
    lonely.consequent.type === "BlockStatement" && !source.onSameLine(open, source.getTokenAfter(open, WITH_COMMENTS)!);
  if (!hasRoom || comments.some(isPragma)) return fixer.refuse("the comment above the `if` would have no place");
  return fixer.insertTextAfter(
    open,
    comments.map(comment => `\n${indent}${indentUnit(source)}${source.getText(comment)}`).join(""),
  );
}

function joinToElse(
  source: SourceCode,
  fixer: Fixer,
  lonely: NodeOf<"IfStatement">,
  block: NodeOf<"BlockStatement">,
): FixResult {
  if (source.getCommentsAfter(lonely).some(comment => !source.onSameLine(lonely, comment))) {
    return fixer.refuse("the comment below the `if` would have no place");
  }
  const before = source.getTokenBefore(block, WITH_COMMENTS)!;
  const indent = source.indentAt(source.getTokenBefore(block)!.range[0]);
  return [
    before.type === "Line"
      ? fixer.removeRange([block.range[0], lonely.range[0]])
      : fixer.replaceTextRange([before.range[1], lonely.range[0]], " "),
    carryComments(source, fixer, lonely, indent),
    shiftLines(source, lonely.range, source.indentAt(lonely.range[0]), indent),
    removeClosingBrace(source, block),
    // Another fix may take away the braces that now end the statement.
    fixer.claim([lonely.range[1] - 1, lonely.range[1]]),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Write `else if` in place of an `else` block that holds only an `if`.",
      safety: "Safe. Comments above the `if` move into its block; there is no fix where a comment would have no place.",
      examples: [{ code: "if (cached) {\n  reuse();\n} else {\n  if (online) {\n    load();\n  }\n}" }],
    },
    messages: { join: "Join this `if` to the `else` above it." },
  },
  create: context => ({
    IfStatement({ alternate: block }) {
      if (block?.type !== "BlockStatement" || block.body.length !== 1) return;
      const [lonely] = block.body;
      if (lonely.type !== "IfStatement" || needsItsBraces(context.sourceCode, block)) return;
      context.report({
        node: lonely,
        messageId: "join",
        fix: fixer => joinToElse(context.sourceCode, fixer, lonely, block),
      });
    },
  }),
});
