import { cut } from "../../engine/fix/cuts.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, closest } from "../../engine/source/ast.js";

const BREAKABLE = new Set([
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "WhileStatement",
  "DoWhileStatement",
  "SwitchStatement",
]);

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Leave out the label of a `break` or `continue` that names the nearest loop or `switch`.",
      safety: "Safe. Comments stay.",
      examples: [{ code: "scan: for (const row of rows) { if (row.done) break scan; }" }],
    },
    messages: { extraLabel: "This goes to the same place without `{{name}}`." },
  },
  create(context) {
    const source = context.sourceCode;

    function check(jump: NodeOf<"BreakStatement" | "ContinueStatement">): void {
      const { label } = jump;
      if (!label) return;
      const isTarget = (node: Node): boolean => node.type === "LabeledStatement" && node.label.name === label.name;
      const nearest = closest(jump, node => BREAKABLE.has(node.type) || isTarget(node));
      if (!nearest || !isTarget(nearest.parent!)) return;
      context.report({
        node: label,
        messageId: "extraLabel",
        data: { name: label.name },
        fix: () => cut(source, [source.getFirstToken(jump)!.range[1], label.range[1]]),
      });
    }

    return { BreakStatement: check, ContinueStatement: check };
  },
});
