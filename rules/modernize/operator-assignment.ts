import { choice } from "../../engine/config/option-schema.js";
import { expression } from "../../engine/fix/expression.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { isUndeclared, withoutTypes } from "../../engine/source/names.js";
import { isParenthesized, outerRange } from "../../engine/source/parentheses.js";
import { Precedence, fitsOperand, precedenceOf } from "../../engine/source/precedence.js";
import { hasSideEffects, isSameReference, mayRunGetter, someEvaluated } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { claimStart } from "../helpers/claims.js";
import { Kind, PRIMITIVE } from "../helpers/value-kinds.js";
import { isKnownAs } from "../helpers/value-types.js";

type Assignment = NodeOf<"AssignmentExpression">;

const COMMUTATIVE = new Set(["*", "&", "^", "|"]);
const OPERATORS = new Set([...COMMUTATIVE, "+", "-", "/", "%", "<<", ">>", ">>>", "**"]);

/** The long form finds the target's object and key twice, and the short form once. */
function doubtAbout(source: SourceCode, node: Node): string | undefined {
  const target = withoutTypes(node);
  if (target.type !== "MemberExpression") return undefined;
  const mayBeGetter = (part: Node): boolean =>
    mayRunGetter(source, part) || (part.type === "Identifier" && isUndeclared(source, part));
  if (mayBeGetter(target.object) || (target.computed && mayBeGetter(target.property))) {
    return "a getter in the target would run another number of times";
  }
  const hasObjectKey = target.computed && isKnownAs(source, target.property, ~PRIMITIVE | Kind.undefined);
  return hasObjectKey ? "the key's `toString` would run another number of times" : undefined;
}

function shorten(source: SourceCode, fixer: Fixer, node: Assignment, operator: string, value: Node): FixResult {
  // In `x = x * (a + b)`, the parentheses were only there for the `*`.
  const precedence = precedenceOf(value);
  const kept =
    precedence > Precedence.assignment && !fitsOperand(precedence, operator, "right")
      ? value.range
      : outerRange(source, value);
  if (source.commentsIn(kept[1], node.range[1]).some(({ type }) => type === "Line")) {
    return fixer.refuse("a line comment is in the way");
  }
  if (
    someEvaluated(
      source,
      node.right,
      part => part.type === "ChainExpression" && (part.range[0] < kept[0] || part.range[1] > kept[1]),
    )
  ) {
    return fixer.refuse("the target is read with `?.`");
  }
  return [
    fixer.replaceExpression(
      node,
      expression(Precedence.assignment, [outerRange(source, node.left)], ` ${operator}= `, [kept]),
    ),
    fixer.unsafe(doubtAbout(source, node.left)),
  ];
}

/** `x = y * x` reads `x` after `y`, and `x *= y` before. */
function orderNote(source: SourceCode, fixer: Fixer, value: Node): FixResult {
  if (hasSideEffects(source, value)) return fixer.refuse("the other operand may change the target before it is read");
  return fixer.unsafe(
    (mayRunGetter(source, value) || !isKnownAs(source, value, PRIMITIVE))
      && "the operands would be read in the other order",
  );
}

function lengthen(source: SourceCode, fixer: Fixer, node: Assignment): FixResult {
  const { left, right } = node;
  if (hasSideEffects(source, left)) return fixer.refuse("the target has side effects, which would happen twice");
  const target = outerRange(source, left);
  if (source.commentsIn(...target).length > 0) return fixer.refuse("a comment in the target would be repeated");
  const operator = node.operator.slice(0, -1);
  const text = source.text.slice(...target);
  const parenthesize = isParenthesized(source, right) || !fitsOperand(precedenceOf(right), operator, "right");
  return [
    fixer.replaceExpression(
      node,
      expression(Precedence.assignment, [target], ` = ${text} ${operator} `, [{ node: right, parenthesize }]),
    ),
    claimStart(right),
    fixer.unsafe(doubtAbout(source, left)),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Write `x += y` in place of `x = x + y`, or the other way round.",
      options: { always: "Use the short form.", never: "Use the long form." },
      safety:
        "Unsafe where finding the target may run a getter, as in `a.b.c`, since the long form does that twice. "
        + "There is no fix where it has side effects.",
      examples: [{ code: "total = total + price;" }],
    },
    schema: [choice("always", "never")],
    defaultOptions: ["always"],
    messages: { shorten: "Write this with `{{operator}}=`.", lengthen: "Write this without `{{operator}}`." },
  },
  create: context => ({
    AssignmentExpression(node) {
      const source = context.sourceCode;
      const { left, right } = node;
      if (context.options[0] === "never") {
        if (!OPERATORS.has(node.operator.slice(0, -1))) return;
        context.report({
          node,
          messageId: "lengthen",
          data: { operator: node.operator },
          fix: fixer => lengthen(source, fixer, node),
        });
      } else if (node.operator === "=" && right.type === "BinaryExpression" && OPERATORS.has(right.operator)) {
        const { operator } = right;
        const inOrder = isSameReference(left, right.left, true);
        if (!inOrder && !(COMMUTATIVE.has(operator) && isSameReference(left, right.right, true))) return;
        context.report({
          node,
          messageId: "shorten",
          data: { operator },
          fix: fixer => [
            shorten(source, fixer, node, operator, inOrder ? right.right : right.left),
            !inOrder && orderNote(source, fixer, right.left),
          ],
        });
      }
    },
  }),
});
