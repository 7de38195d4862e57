import { fields, flag } from "../../engine/config/option-schema.js";
import { wouldFuse } from "../../engine/fix/adjacency.js";
import { commentsAsText, cut } from "../../engine/fix/cuts.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { NodeOf } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { punctuatorAfter, punctuatorBefore } from "../helpers/tokens.js";

type Entry = NodeOf<"Property" | "MethodDefinition" | "PropertyDefinition">;

/** Without brackets these names set the prototype, define the constructor, or are errors. */
function isSpecialName(entry: Entry, name: string | number): boolean {
  if (entry.type === "Property") return name === "__proto__" && entry.parent.type === "ObjectExpression";
  if (name === "constructor") return !entry.static || entry.type === "PropertyDefinition";
  return name === "prototype" && entry.static;
}

function removeBrackets(source: SourceCode, { key }: Entry): FixResult {
  const [open, close] = [punctuatorBefore(source, key, "["), punctuatorAfter(source, key, "]")];
  const before = source.getTokenBefore(open)!;
  const comments = commentsAsText(source, [open.range[0], key.range[0]]);
  if (before.value === "async" && /[\r\n]/u.test(comments)) {
    return { refusal: "a comment would put a line break after `async`" };
  }
  const fuses = before.range[1] === open.range[0] && wouldFuse(before.value, comments + source.getText(key));
  return [
    { range: [open.range[0], key.range[0]], text: (fuses ? " " : "") + comments },
    cut(source, [key.range[1], close.range[1]]),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    schema: [fields({ enforceForClassMembers: flag })],
    defaultOptions: [{ enforceForClassMembers: true }],
    docs: {
      description: "Do not put brackets around a key that is a string or a number.",
      options: { enforceForClassMembers: "Check the members of classes too. On by default." },
      safety: 'Safe. Keys whose brackets matter, such as `["__proto__"]`, are not reported.',
      examples: [{ code: 'const headers = { ["content-type"]: type };' }],
    },
    messages: { uselessBrackets: "The key {{key}} needs no brackets." },
  },
  create(context) {
    function check(node: Entry): void {
      const { key } = node;
      if (
        !node.computed
        || key.type !== "Literal"
        || (typeof key.value !== "string" && typeof key.value !== "number")
      ) {
        return;
      }
      if (isSpecialName(node, key.value)) return;
      context.report({
        node,
        messageId: "uselessBrackets",
        data: { key: key.raw },
        fix: () => removeBrackets(context.sourceCode, node),
      });
    }
    return {
      Property: check,
      ...(context.options[0].enforceForClassMembers && { MethodDefinition: check, PropertyDefinition: check }),
    };
  },
});
