import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { staticName, variableOf } from "../../engine/source/names.js";
import { definesConversion, propertyValues } from "../../engine/source/properties.js";
import { hasSideEffects } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { soleValue } from "../helpers/local-functions.js";
import { isStringLiteral, templateEdits } from "../helpers/template-edits.js";
import { ANY, Kind, PRIMITIVE } from "../helpers/value-kinds.js";
import { kindsOf } from "../helpers/value-types.js";

type Sum = NodeOf<"BinaryExpression">;

const isSum = (node: Node): node is Sum => node.type === "BinaryExpression" && node.operator === "+";

/** The leaves of a sum from left to right, opening only the inner sums that `opens` accepts. */
function leavesOf(sum: Sum, opens: (inner: Sum) => boolean): Node[] {
  const leaves: Node[] = [];
  // Generated sums are too deep to recurse on.
  const pending: Node[] = [sum];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isSum(node) && opens(node)) pending.push(node.right, node.left);
    else leaves.push(node);
  }
  return leaves;
}

/** The operands that are turned into strings. In `1 + 2 + "px"`, the sum `1 + 2` is one of them. */
function operandsOf(sum: Sum, strings: Node[]): Node[] {
  const concatenations = new Set<Node>();
  for (const string of strings) {
    for (let node = string.parent!; isSum(node) && !concatenations.has(node); node = node.parent) {
      concatenations.add(node);
    }
  }
  return leavesOf(sum, inner => concatenations.has(inner));
}

/** Whether the operand is an object that this file makes and gives a `valueOf`. */
function hasOwnValueOf(source: SourceCode, operand: Node): boolean {
  const variable = operand.type === "Identifier" ? variableOf(source, operand) : undefined;
  const value = variable ? soleValue(variable) : operand;
  if (value?.type === "ObjectExpression") return value.properties.some(entry => staticName(entry) === "valueOf");
  if (value?.type !== "NewExpression" || value.callee.type !== "Identifier") return false;
  const { name } = value.callee;
  return propertyValues(source, "valueOf").some(({ parent }) =>
    parent?.type === "MethodDefinition"
      ? parent.parent.parent.id?.name === name
      : parent?.type === "AssignmentExpression" && source.getText(parent.left).startsWith(`${name}.prototype.`),
  );
}

/** In `list + ("," + list.pop())`, `+` turns the list into text last, and a template first. */
function isConvertedLate(source: SourceCode, operand: Node): boolean {
  const { left, right } = operand.parent as Sum;
  return (
    left === operand
    && !isStringLiteral(operand)
    && hasSideEffects(source, right)
    && (kindsOf(source, operand) & ~PRIMITIVE) !== 0
  );
}

function toTemplate(source: SourceCode, fixer: Fixer, sum: Sum, operands: Node[]): FixResult {
  const suspect = definesConversion(source) ? ANY & ~PRIMITIVE : Kind.otherObject;
  const unknown = operands.filter(operand => !isStringLiteral(operand) && kindsOf(source, operand) & suspect);
  if (unknown.some(operand => hasOwnValueOf(source, operand))) {
    return fixer.refuse("`+` calls this object's `valueOf`, and a template does not");
  }
  const text = unknown.length > 0 ? source.getText(unknown[0]) : "";
  const subject = /^[^\n\r`]{1,40}$/u.test(text) ? `\`${text}\`` : "an operand";
  return [
    templateEdits(source, sum, operands),
    fixer.unsafe(text && `${subject} may be an object whose \`valueOf\` differs from its \`toString\``),
    fixer.unsafe(
      operands.some(operand => isConvertedLate(source, operand))
        && "a later operand may change an object before `+` reads it",
    ),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Build strings with template literals in place of `+`.",
      safety:
        "`+` asks an object for its `valueOf` and a template for its `toString`. So the fix is safe where the file shows every "
        + "operand to be a primitive, an array or the like, and unsafe where it does not. `.length` and methods such as `.join()` are "
        + "taken to be the built-in ones unless the file defines its own. There is no fix for an object known to have a `valueOf`.",
      examples: [{ code: 'const label = "Total: " + cents / 100 + " EUR";' }],
    },
    messages: { useTemplate: "Build this string with a template literal." },
  },
  create: context => ({
    BinaryExpression(sum) {
      if (sum.operator !== "+" || isSum(sum.parent)) return;
      const leaves = leavesOf(sum, () => true);
      const strings = leaves.filter(isStringLiteral);
      if (strings.length === 0 || strings.length === leaves.length) return;
      context.report({
        node: sum,
        messageId: "useTemplate",
        fix: fixer => toTemplate(context.sourceCode, fixer, sum, operandsOf(sum, strings)),
      });
    },
  }),
});
