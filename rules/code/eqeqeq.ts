import { choice, fields } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { staticString } from "../../engine/source/names.js";
import { mayRunGetter } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { EQUALITY_OPERATORS, asTwoStrictTests, isNullLiteral, isTypeof, withOperator } from "../helpers/comparisons.js";
import { operatorAfter } from "../helpers/tokens.js";
import { Kind, NULLISH } from "../helpers/value-kinds.js";
import { kindsOf } from "../helpers/value-types.js";

type Comparison = NodeOf<"BinaryExpression">;

const SIMPLE_KINDS: number[] = [Kind.string, Kind.number, Kind.boolean, Kind.bigint];

function literalType(node: Node): string | undefined {
  if (node.type === "Literal") return typeof node.value;
  return staticString(node) === undefined ? undefined : "string";
}

const isSameLiteralType = ({ left, right }: Comparison): boolean =>
  literalType(left) !== undefined && literalType(left) === literalType(right);

/** How it is known that loose and strict equality agree here, if it is. */
function proofOfAgreement(source: SourceCode, node: Comparison): "certain" | "likely" | undefined {
  const sides = [node.left, node.right];
  if (isSameLiteralType(node) || sides.every(side => isTypeof(side) || literalType(side) === "string")) {
    return "certain";
  }
  const [left, right] = sides.map(side => kindsOf(source, side));
  // `null == undefined`, so only one side may be missing.
  if (!SIMPLE_KINDS.includes((left | right) & ~NULLISH) || (left & NULLISH && right & NULLISH)) return undefined;
  // An annotation can be wrong, and so can a guess from a name such as `length`.
  return source.typeScript || sides.some(side => mayRunGetter(source, side)) ? "likely" : "certain";
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    hasSuggestions: true,
    schema: [choice("always", "smart", "allow-null"), fields({ null: choice("always", "never", "ignore") })],
    defaultOptions: ["always", { null: "always" }],
    docs: {
      description: "Use `===` and `!==`, which do not convert their operands.",
      options: {
        always: "Report every `==` and `!=`. The default.",
        smart: "Accept them with `typeof`, with `null`, and between literals of one type.",
        "allow-null": 'Deprecated: the same as `always` with `{ null: "ignore" }`.',
        null: "With `always`: whether comparisons with `null` are strict (`always`), loose (`never`) or either (`ignore`).",
      },
      safety:
        "Safe where both operands are known to have one type. Unsafe where that rests on a type annotation or on a "
        + "property's name. Otherwise a suggestion.",
      examples: [{ code: 'if (typeof id == "string") open(id);' }],
    },
    messages: {
      wrongOperator: "Use `{{wanted}}` in place of `{{operator}}`.",
      replaceOperator: "Use `{{wanted}}`. Operands of different types may then compare differently.",
      nullAndUndefined: "Test for `null` and for `undefined`.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const [mode, options] = context.options;
    const forNull = mode === "always" ? options.null : "ignore";

    function isAccepted(node: Comparison, isLoose: boolean, hasNull: boolean): boolean {
      if (!isLoose) return !hasNull || forNull !== "never";
      if (hasNull && forNull !== "always") return true;
      return mode === "smart" && (isTypeof(node.left) || isTypeof(node.right) || isSameLiteralType(node));
    }

    return {
      BinaryExpression(node) {
        const { operator } = node;
        if (!EQUALITY_OPERATORS.has(operator)) return;
        const isLoose = operator.length === 2;
        const hasNull = isNullLiteral(node.left) || isNullLiteral(node.right);
        if (isAccepted(node, isLoose, hasNull)) return;
        const data = { operator, wanted: isLoose ? `${operator}=` : operator.slice(0, 2) };
        const replace = withOperator(source, node, data.wanted);
        const proof = (): string | undefined =>
          hasNull && !isSameLiteralType(node) ? undefined : proofOfAgreement(source, node);
        context.report({
          node: operatorAfter(source, node.left),
          messageId: "wrongOperator",
          data,
          fix: fixer =>
            proof() !== undefined && [
              replace(fixer),
              fixer.unsafe(proof() === "likely" && "the operands seem to have one type, but that is not certain"),
            ],
          suggest: [
            { messageId: "replaceOperator", data, fix: fixer => !proof() && replace(fixer) },
            {
              messageId: "nullAndUndefined",
              fix: fixer => isLoose && hasNull && asTwoStrictTests(source, node)(fixer),
            },
          ],
        });
      },
    };
  },
});
