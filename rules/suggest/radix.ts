import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { isGlobal } from "../../engine/source/names.js";
import { outerRange } from "../../engine/source/parentheses.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isParseIntCall } from "../helpers/parse-int.js";

const isBase = (value: unknown): boolean =>
  typeof value === "number" && Number.isInteger(value) && value >= 2 && value <= 36;

function isInvalidRadix(source: SourceCode, radix: Node): boolean {
  if (radix.type === "Literal") return !isBase(radix.value);
  if (radix.type === "Identifier") return radix.name === "undefined" && isGlobal(source, radix);
  if (
    radix.type !== "UnaryExpression"
    || radix.argument.type !== "Literal"
    || typeof radix.argument.value !== "number"
  ) {
    return false;
  }
  return radix.operator === "-" || (radix.operator === "+" && !isBase(radix.argument.value));
}

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    schema: [choice("always", "as-needed")],
    docs: {
      description: "Give `parseInt` a radix from 2 to 36.",
      options: { always: "Deprecated, and has no effect.", "as-needed": "Deprecated, and has no effect." },
      safety: "A suggestion adds the radix 10. Text that starts with `0x` is then no longer read as hexadecimal.",
      examples: [{ code: "const port = parseInt(input);" }],
    },
    messages: {
      noArguments: "`parseInt` needs a string and a radix.",
      noRadix: "Give `parseInt` a radix.",
      invalidRadix: "A radix is an integer from 2 to 36.",
      addRadix: "Read it as decimal.",
    },
  },
  create: context => ({
    CallExpression(node) {
      const source = context.sourceCode;
      if (!isParseIntCall(source, node)) return;
      const [digits, radix] = node.arguments;
      if (!digits) {
        context.report({ node, messageId: "noArguments" });
      } else if (digits.type !== "SpreadElement" && !radix) {
        context.report({
          node,
          messageId: "noRadix",
          suggest: [
            { messageId: "addRadix", fix: fixer => fixer.insertTextAfterRange(outerRange(source, digits), ", 10") },
          ],
        });
      } else if (digits.type !== "SpreadElement" && isInvalidRadix(source, radix)) {
        context.report({ node, messageId: "invalidRadix" });
      }
    },
  }),
});
