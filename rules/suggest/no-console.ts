import { fields, listOf, text } from "../../engine/config/option-schema.js";
import { removeWhole } from "../../engine/fix/cuts.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { isUndeclared, staticName } from "../../engine/source/names.js";

/** The statement that does nothing but call `callee`. */
function statementCalling(callee: Node): Node | undefined {
  const call = callee.parent!;
  if (call.type !== "CallExpression" || call.callee !== callee) return undefined;
  const holder = call.parent.type === "ChainExpression" ? call.parent.parent : call.parent;
  return holder.type === "ExpressionStatement" ? holder : undefined;
}

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    schema: [fields({ allow: listOf(text) })],
    defaultOptions: [{ allow: [] }],
    docs: {
      description: "Do not use `console`.",
      options: { allow: 'The methods that may be used, such as `["warn", "error"]`.' },
      safety: "A suggestion removes a call that is a statement of its own. Its arguments go with it.",
      examples: [{ code: "console.log(order);" }],
    },
    messages: { console: "Do not leave `console` in this code.", removeCall: "Remove this call." },
  },
  create: context => ({
    MemberExpression(member) {
      const { object } = member;
      if (object.type !== "Identifier" || object.name !== "console") return;
      const source = context.sourceCode;
      const name = staticName(member);
      if ((name !== undefined && context.options[0].allow.includes(name)) || !isUndeclared(source, object)) return;
      const statement = statementCalling(member);
      context.report({
        node: member,
        messageId: "console",
        suggest: statement && [{ messageId: "removeCall", fix: () => removeWhole(source, statement) }],
      });
    },
  }),
});
