import { fields, flag, pattern } from "../../engine/config/option-schema.js";
import { wouldFuse } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { NodeOf } from "../../engine/source/ast.js";
import { staticString } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { ES3_RESERVED_WORDS } from "../helpers/reserved-words.js";
import { punctuatorAfter } from "../helpers/tokens.js";

type Member = NodeOf<"MemberExpression">;

function toDot(source: SourceCode, fixer: Fixer, member: Member, name: string): FixResult {
  const open = punctuatorAfter(source, member.object, "[");
  const end = member.range[1];
  if (source.commentsIn(open.range[0], end).length > 0) return fixer.refuse("a comment is inside the brackets");
  const before = source.getTokenBefore(open)!;
  // In `5.toFixed`, the dot would be the number's.
  const followsInteger =
    before.type === "Numeric" && before.range[1] === open.range[0] && /^(?!0[0-7]+$)[\d_]+$/u.test(before.value);
  const dot = member.optional ? "" : followsInteger ? " ." : ".";
  return [
    fixer.replaceTextRange(
      [open.range[0], end],
      dot + name + (wouldFuse(name, source.text.slice(end, end + 2)) ? " " : ""),
    ),
    fixer.unsafe(source.typeScript && "TypeScript may need the brackets, for a private member or an index signature"),
  ];
}

function toBrackets(source: SourceCode, fixer: Fixer, member: Member, name: string): FixResult {
  const dot = source.getTokenBefore(member.property)!;
  if (source.commentsExistBetween(dot, member.property)) return fixer.refuse("a comment follows the dot");
  if (!member.optional && source.getText(member.object) === "let") {
    return fixer.refuse("`let[` would start a declaration");
  }
  return fixer.replaceTextRange([dot.range[member.optional ? 1 : 0], member.range[1]], `["${name}"]`);
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: 'Write `a.b` in place of `a["b"]`.',
      options: {
        allowKeywords: "Allow reserved words after a dot. On by default; turn it off for ES3 engines.",
        allowPattern: "Allow brackets for names that match this regular expression.",
      },
      safety:
        "Safe in JavaScript. Unsafe in TypeScript, where a private member or an index signature may need the brackets.",
      examples: [{ code: 'const port = options["port"];' }],
    },
    schema: [fields({ allowKeywords: flag, allowPattern: pattern })],
    defaultOptions: [{ allowKeywords: true, allowPattern: "" }],
    messages: {
      useDot: "Write this as `.{{name}}`.",
      useBrackets: "`{{name}}` is a reserved word; write it in brackets.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const [{ allowKeywords, allowPattern }] = context.options;
    const allowed = allowPattern ? new RegExp(allowPattern, "u") : undefined;
    return {
      MemberExpression(member) {
        const { property: node } = member;
        if (member.computed) {
          const name = staticString(node);
          if (
            name === undefined
            || !/^[a-z_$][\w$]*$/iu.test(name)
            || (node.type === "Literal" && typeof node.value === "number")
          ) {
            return;
          }
          if ((!allowKeywords && ES3_RESERVED_WORDS.has(name)) || allowed?.test(name)) return;
          context.report({
            node,
            messageId: "useDot",
            data: { name },
            fix: fixer => toDot(source, fixer, member, name),
          });
        } else if (!allowKeywords && node.type === "Identifier" && ES3_RESERVED_WORDS.has(node.name)) {
          context.report({
            node,
            messageId: "useBrackets",
            data: { name: node.name },
            fix: fixer => toBrackets(source, fixer, member, node.name),
          });
        }
      },
    };
  },
});
