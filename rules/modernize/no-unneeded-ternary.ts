import { fields, flag } from "../../engine/config/option-schema.js";
import { type Operand, expression, unary } from "../../engine/fix/expression.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { isUndeclared } from "../../engine/source/names.js";
import { isParenthesized, outerRange } from "../../engine/source/parentheses.js";
import { Precedence, operatorPrecedence, precedenceOf } from "../../engine/source/precedence.js";
import { isSameReference } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { claimStart } from "../helpers/claims.js";
import { operatorAfter } from "../helpers/tokens.js";

type Ternary = NodeOf<"ConditionalExpression">;

// `<` has no opposite, because of NaN.
const OPPOSITES = new Map([
  ["==", "!="],
  ["!=", "=="],
  ["===", "!=="],
  ["!==", "==="],
]);

const booleanOf = (node: Node): boolean | undefined =>
  node.type === "Literal" && typeof node.value === "boolean" ? node.value : undefined;

function isBoolean(node: Node): boolean {
  if (node.type === "LogicalExpression") return isBoolean(node.left) && isBoolean(node.right);
  if (node.type === "UnaryExpression") return node.operator === "!";
  const precedence = node.type === "BinaryExpression" && operatorPrecedence(node.operator);
  return precedence === Precedence.equality || precedence === Precedence.relational;
}

function negated(source: SourceCode, test: Node): Operand {
  const opposite = test.type === "BinaryExpression" && OPPOSITES.get(test.operator);
  if (!opposite) return unary("!", test);
  const { range } = operatorAfter(source, test.left);
  return expression(Precedence.equality, [[test.range[0], range[0]]], opposite, [[range[1], test.range[1]]]);
}

function dropsRead(source: SourceCode, fixer: Fixer, name: Node): FixResult {
  return (
    name.type === "Identifier"
    && isUndeclared(source, name)
    && fixer.unsafe(`reading the global \`${name.name}\` may run a getter`)
  );
}

function toTest(source: SourceCode, fixer: Fixer, node: Ternary): FixResult {
  const { test, consequent, alternate } = node;
  if (booleanOf(consequent) === booleanOf(alternate)) {
    if (test.type !== "Identifier") return fixer.refuse("the test may have side effects");
    return [fixer.replaceExpression(node, consequent), dropsRead(source, fixer, test)];
  }
  const value = booleanOf(alternate) ? negated(source, test) : isBoolean(test) ? test : unary("!!", test);
  // no-extra-boolean-cast would take the `!!` off a test, which now is the value.
  return [fixer.replaceExpression(node, value), claimStart(test)];
}

function toDefault(source: SourceCode, fixer: Fixer, node: Ternary): FixResult {
  const { test, alternate } = node;
  const parenthesize = isParenthesized(source, alternate) || precedenceOf(alternate) < Precedence.or;
  const fallback = expression(Precedence.or, [outerRange(source, test)], " || ", [{ node: alternate, parenthesize }]);
  return [fixer.replaceExpression(node, fallback), claimStart(alternate), dropsRead(source, fixer, test)];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Replace a `?:` that only picks `true` or `false` with its test.",
      options: { defaultAssignment: "Allow `x ? x : y`. On by default; when off, that becomes `x || y`." },
      safety:
        "Safe, unless it drops a read of a global. Where both branches are the same, the test must be a plain name.",
      examples: [{ code: "const adult = age >= 18 ? true : false;" }],
    },
    schema: [fields({ defaultAssignment: flag })],
    defaultOptions: [{ defaultAssignment: true }],
    messages: { useTest: "Use the test itself in place of this `?:`.", useOr: "Write this default with `||`." },
  },
  create: context => ({
    ConditionalExpression(node) {
      const { test, consequent, alternate } = node;
      if (booleanOf(consequent) !== undefined && booleanOf(alternate) !== undefined) {
        context.report({ node, messageId: "useTest", fix: fixer => toTest(context.sourceCode, fixer, node) });
      } else if (
        !context.options[0].defaultAssignment
        && test.type === "Identifier"
        && isSameReference(test, consequent, true)
      ) {
        context.report({ node, messageId: "useOr", fix: fixer => toDefault(context.sourceCode, fixer, node) });
      }
    },
  }),
});
