import { fields, integer } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { operatorAfter } from "../helpers/tokens.js";

function unwrapped(node: Node): Node {
  while (node.type === "ChainExpression" || node.type === "TSNonNullExpression") node = node.expression;
  return node;
}

/** Whether at least `count` calls lead up to this member access. */
function followsCalls(member: Node, count: number): boolean {
  for (let link = member; count > 0; count--) {
    const call = link.type === "MemberExpression" ? unwrapped(link.object) : undefined;
    if (call?.type !== "CallExpression" && call?.type !== "NewExpression") return false;
    link = unwrapped(call.callee);
  }
  return true;
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Give each further call of a long chain its own line.",
      options: { ignoreChainWithDepth: "So many calls of a chain may share a line." },
      examples: [{ code: "items.filter(isOpen).map(titleOf).join();" }],
    },
    schema: [fields({ ignoreChainWithDepth: integer(1, 10) })],
    defaultOptions: [{ ignoreChainWithDepth: 2 }],
    messages: { break: "Put this call on a new line." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ ignoreChainWithDepth }],
    } = context;
    return {
      CallExpression({ callee }) {
        const member = unwrapped(callee);
        if (member.type !== "MemberExpression" || !followsCalls(member, ignoreChainWithDepth)) return;
        if (!source.onSameLine(member.object, member.property)) return;
        const link = operatorAfter(source, member.object);
        context.report({
          range: [link.range[0], member.range[1]],
          messageId: "break",
          fix: fixer => fixer.insertTextBefore(link, "\n"),
        });
      },
    };
  },
});
