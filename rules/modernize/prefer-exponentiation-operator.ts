import { binary } from "../../engine/fix/expression.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { perFile } from "../../engine/source/per-file.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { aliasedPath } from "../helpers/aliases.js";
import { calleeName, plainArguments } from "../helpers/calls.js";
import { claimStart } from "../helpers/claims.js";
import { Kind } from "../helpers/value-kinds.js";
import { isKnownAs, kindsOf } from "../helpers/value-types.js";

const makesBigInts = perFile(
  source =>
    source.text.includes("BigInt(") || source.nodesOfType("Literal").some(({ value }) => typeof value === "bigint"),
);

function mayBeBigInts(source: SourceCode, operands: Node[]): boolean {
  return (
    operands.some(operand => isKnownAs(source, operand, Kind.bigint))
    || (makesBigInts(source) && operands.every(operand => kindsOf(source, operand) & Kind.bigint))
  );
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    ignoresLayout: true,
    docs: {
      description: "Use `**` in place of `Math.pow`.",
      safety:
        "Safe, unless an operand is known to be a BigInt, or both may be in a file that makes some. "
        + "A call without exactly two plain arguments is left alone.",
      examples: [{ code: "const area = Math.pow(side + 1, 2);" }],
    },
    messages: { useOperator: "Write this with the `**` operator." },
  },
  create: context => ({
    CallExpression(call) {
      if (calleeName(call) !== "pow" || aliasedPath(context.sourceCode, call.callee) !== "Math.pow") return;
      const operands = plainArguments(call, 2);
      context.report({
        node: call,
        messageId: "useOperator",
        fix:
          operands
          && (fixer => [
            fixer.replaceExpression(call, binary("**", operands[0], operands[1])),
            operands.map(claimStart),
            fixer.unsafe(
              mayBeBigInts(context.sourceCode, operands) && "`Math.pow` throws on a BigInt, and `**` does not",
            ),
          ]),
      });
    },
  }),
});
