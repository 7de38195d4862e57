import { needsSemicolonBefore } from "../../engine/fix/adjacency.js";
import { commentsAsText } from "../../engine/fix/cuts.js";
import type { Edit } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Range, closest } from "../../engine/source/ast.js";
import { isGlobal } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import type { Call } from "../helpers/calls.js";
import { isPunctuator } from "../helpers/tokens.js";

/** `new Array(`, or all of `new Array`. */
function headOf(source: SourceCode, { callee, range }: Call): Range {
  const open = source.getFirstToken({ range: [callee.range[1], range[1]] }, token => isPunctuator(token, "("));
  return [range[0], (open ?? { range }).range[1]];
}

function asLiteral(source: SourceCode, call: Call, head: Range, comments: string): Edit[] {
  const statement = closest(call, ({ type }) => type === "ExpressionStatement");
  const semicolon = statement?.range[0] === call.range[0] && needsSemicolonBefore(source, statement, "[") ? ";" : "";
  const end = call.range[1];
  return [
    { range: head, text: `${semicolon}[${comments}` },
    { range: [head[1] < end ? end - 1 : end, end], text: "]" },
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    hasSuggestions: true,
    docs: {
      description: "Write an array literal in place of `Array(a, b)`. `Array(length)` is accepted.",
      safety:
        "Safe. A suggestion where a spread may yield a single number, which `Array` takes as a length, or for `Array?.()`.",
      examples: [{ code: "const corner = new Array(0, 0);" }],
    },
    messages: {
      constructorCall: "An array literal says this more plainly.",
      useLiteral: "Write an array literal.",
      useLiteralWithoutComments: "Write an array literal, and drop the comments on `Array`.",
    },
  },
  create(context) {
    const source = context.sourceCode;

    function check(call: Call): void {
      const { callee } = call;
      if (callee.type !== "Identifier" || callee.name !== "Array" || call.typeArguments) return;
      const plain = call.arguments.filter(({ type }) => type !== "SpreadElement").length;
      if ((call.arguments.length === 1 && plain === 1) || !isGlobal(source, callee)) return;
      const isCertain =
        (call.arguments.length === 0 || plain >= 2) && !(call.type === "CallExpression" && call.optional);
      const head = headOf(source, call);
      const comments = commentsAsText(source, head);
      context.report({
        node: call,
        messageId: "constructorCall",
        fix: () => isCertain && asLiteral(source, call, head, comments),
        suggest: [
          { messageId: "useLiteral", fix: () => !isCertain && asLiteral(source, call, head, comments) },
          { messageId: "useLiteralWithoutComments", fix: () => comments !== "" && asLiteral(source, call, head, "") },
        ],
      });
    }

    return { CallExpression: check, NewExpression: check };
  },
});
