import { expression } from "../../engine/fix/expression.js";
import { defineRule } from "../../engine/lint/rule.js";
import { staticString } from "../../engine/source/names.js";
import { Precedence } from "../../engine/source/precedence.js";
import { isParseIntCall } from "../helpers/parse-int.js";

const SYSTEMS = new Map<unknown, { name: string; prefix: string; digits: RegExp; since: number }>([
  [2, { name: "a binary", prefix: "0b", digits: /^[01]+$/u, since: 2015 }],
  [8, { name: "an octal", prefix: "0o", digits: /^[0-7]+$/u, since: 2015 }],
  [16, { name: "a hexadecimal", prefix: "0x", digits: /^[\da-fA-F]+$/u, since: 3 }],
]);

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Write a binary, octal or hexadecimal literal in place of `parseInt` on a constant string.",
      safety:
        "Safe. A string with anything but digits of that base is left alone, since `parseInt` stops there and a literal cannot.",
      examples: [{ code: 'const mode = parseInt("755", 8);' }],
    },
    messages: { useLiteral: "Write this as {{name}} literal." },
  },
  create: context => ({
    CallExpression(node) {
      if (node.arguments.length !== 2) return;
      const [subject, radix] = node.arguments;
      const system = radix.type === "Literal" && SYSTEMS.get(radix.value);
      if (!system || (subject.type === "Literal" && typeof subject.value !== "string")) return;
      const digits = staticString(subject);
      if (digits === undefined || !isParseIntCall(context.sourceCode, node)) return;
      context.report({
        node,
        messageId: "useLiteral",
        data: { name: system.name },
        fix(fixer) {
          if (!system.digits.test(digits)) return fixer.refuse(`the string is not ${system.name} number`);
          if (context.languageOptions.ecmaVersion < system.since) {
            return fixer.refuse(`such a literal needs \`ecmaVersion\` ${system.since}`);
          }
          return fixer.replaceExpression(node, expression(Precedence.primary, system.prefix + digits));
        },
      });
    },
  }),
});
