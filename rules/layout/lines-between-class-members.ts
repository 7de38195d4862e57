import { type ValueOf, choice, either, fields, flag, listOf } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { gapsAfter, hasBlankLine, setBlankLine } from "../helpers/blank-lines.js";

const blankLine = choice("always", "never");
const memberKind = choice("method", "field", "*");
const pairRule = fields({ blankLine, prev: memberKind, next: memberKind }, "blankLine", "prev", "next");

function isKind({ type }: Node, kind: ValueOf<typeof memberKind>): boolean {
  return (
    kind === "*" || (kind === "method" ? /MethodDefinition$/u : /(?:PropertyDefinition|AccessorProperty)$/u).test(type)
  );
}

const isOverloadSignature = (member: Node): boolean => member.type === "MethodDefinition" && !member.value.body;

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid a blank line between class members.",
      options: {
        always: "Between all members. TypeScript overloads may stay together.",
        never: "Between no members.",
        enforce:
          "A list of `{ blankLine, prev, next }`, where the last two are `method`, `field` or `*`. The last match counts.",
        exceptAfterSingleLine: "None is needed after a member that takes one line.",
      },
      examples: [{ code: "class Door {\n  open() {}\n  close() {}\n}" }],
    },
    schema: [
      either(blankLine, fields({ enforce: listOf(pairRule) }, "enforce")),
      fields({ exceptAfterSingleLine: flag }),
    ],
    defaultOptions: ["always", { exceptAfterSingleLine: false }],
    messages: { always: "Put a blank line before this member.", never: "Remove the blank line before this member." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, { exceptAfterSingleLine }],
    } = context;

    function check(member: Node, following: Node): void {
      const wanted =
        typeof style === "string"
          ? style
          : style.enforce.findLast(({ prev, next }) => isKind(member, prev) && isKind(following, next))?.blankLine;
      const gaps = gapsAfter(source, member, following);
      if (!wanted || gaps.some(gap => hasBlankLine(source, gap)) === (wanted === "always")) return;
      const isShort = exceptAfterSingleLine && source.isOneLine(member.range[0], gaps[0][0].range[1]);
      if (wanted === "always" && (isShort || isOverloadSignature(member))) return;
      context.report({ node: following, messageId: wanted, fix: () => setBlankLine(source, gaps, wanted) });
    }

    return {
      ClassBody({ body }) {
        for (let i = 1; i < body.length; i++) check(body[i - 1], body[i]);
      },
    };
  },
});
