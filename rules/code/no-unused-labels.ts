import { needsSemicolonBefore } from "../../engine/fix/adjacency.js";
import { cut } from "../../engine/fix/cuts.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, closest } from "../../engine/source/ast.js";
import { isInPrologue, isStringStatement } from "../../engine/source/prologue.js";
import type { SourceCode } from "../../engine/source/source-code.js";

function removeLabel(source: SourceCode, fixer: Fixer, node: NodeOf<"LabeledStatement">): FixResult {
  const { body, label } = node;
  const outermost = closest(node, ({ parent }) => parent?.type !== "LabeledStatement")!;
  if (isStringStatement(body) && isInPrologue(outermost)) return fixer.refuse("the string would become a directive");
  const first = source.getFirstToken(body)!;
  if (first.value === "let") return fixer.refuse("the name `let` could start a declaration");
  return [
    cut(source, [node.range[0], body.range[0]], needsSemicolonBefore(source, node, source.getText(first)) ? ";" : ""),
    fixer.claim(first),
    fixer.unsafe(label.name === "$" && "Svelte reads `$:` as a reactive statement"),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Remove labels that no `break` or `continue` names.",
      safety: "Safe, but for Svelte's `$:`. A label stays where the string after it would become a directive.",
      examples: [{ code: "scan: for (const row of rows) print(row);" }],
    },
    messages: { unused: "Nothing jumps to `{{name}}`." },
  },
  create(context) {
    const used = new Set<Node | undefined>();

    function markTarget(jump: NodeOf<"BreakStatement" | "ContinueStatement">): void {
      const name = jump.label?.name;
      if (name !== undefined) {
        used.add(closest(jump, node => node.type === "LabeledStatement" && node.label.name === name));
      }
    }

    return {
      BreakStatement: markTarget,
      ContinueStatement: markTarget,
      "LabeledStatement:exit"(node) {
        if (used.has(node)) return;
        const { label } = node;
        context.report({
          node: label,
          messageId: "unused",
          data: { name: label.name },
          fix: fixer => removeLabel(context.sourceCode, fixer, node),
        });
      },
    };
  },
});
