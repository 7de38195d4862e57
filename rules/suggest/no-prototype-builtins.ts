import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { staticName, withoutChain } from "../../engine/source/names.js";
import { callOf, canNameGlobal } from "../helpers/comparisons.js";

const METHODS = new Set<string | undefined>(["hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"]);

/** Whether a `?.` can skip this link of a chain. */
function mayBeSkipped(link: Node): boolean {
  if (link.type === "TSNonNullExpression") return mayBeSkipped(link.expression);
  if (link.type === "MemberExpression") return link.optional || mayBeSkipped(link.object);
  return link.type === "CallExpression" && (link.optional || mayBeSkipped(link.callee));
}

export default defineRule({
  meta: {
    type: "problem",
    hasSuggestions: true,
    docs: {
      description: "Call `hasOwnProperty`, `isPrototypeOf` and `propertyIsEnumerable` through `Object.prototype`.",
      safety: "A suggestion rewrites the call, unless it is part of an optional chain or `Object` is shadowed.",
      examples: [{ code: "if (settings.hasOwnProperty(key)) apply(key);" }],
    },
    messages: {
      ownMethod: "An object may lack `{{name}}`, or have its own.",
      viaPrototype: "Call `Object.prototype.{{name}}`.",
    },
  },
  create: context => ({
    CallExpression(call) {
      const member = withoutChain(call.callee);
      if (member.type !== "MemberExpression") return;
      const name = staticName(member);
      if (!METHODS.has(name)) return;
      const canRewrite = member === call.callee && !mayBeSkipped(call) && member.object.type !== "Super";
      context.report({
        node: member.property,
        messageId: "ownMethod",
        data: { name },
        suggest: canRewrite && [
          {
            messageId: "viaPrototype",
            data: { name },
            fix: fixer =>
              canNameGlobal(context.sourceCode, call, "Object")
              && fixer.replaceExpression(
                call,
                callOf(`Object.prototype.${name}.call`, member.object, ...call.arguments),
              ),
          },
        ],
      });
    },
  }),
});
