import { fields, flag } from "../../engine/config/option-schema.js";
import { cut } from "../../engine/fix/cuts.js";
import { type Operand, unary } from "../../engine/fix/expression.js";
import { type FixFunction, defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { isGlobal, staticName, withoutChain } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { EQUALITY_OPERATORS, ORDERING_OPERATORS, callOf, canNameGlobal } from "../helpers/comparisons.js";

const FINDERS = new Map<string | undefined, string>([
  ["indexOf", "findIndex"],
  ["lastIndexOf", "findLastIndex"],
]);

function isNaNValue(source: SourceCode, node: Node): boolean {
  const value = withoutChain(node.type === "SequenceExpression" ? node.expressions.at(-1)! : node);
  if (value.type === "Identifier") return value.name === "NaN" && isGlobal(source, value);
  if (value.type !== "MemberExpression" || value.object.type !== "Identifier" || value.object.name !== "Number") {
    return false;
  }
  return staticName(value) === "NaN" && isGlobal(source, value.object);
}

export default defineRule({
  meta: {
    type: "problem",
    hasSuggestions: true,
    schema: [fields({ enforceForSwitchCase: flag, enforceForIndexOf: flag })],
    defaultOptions: [{ enforceForSwitchCase: true, enforceForIndexOf: false }],
    docs: {
      description: "Test for `NaN` with `Number.isNaN`, since `NaN` equals nothing, not even itself.",
      options: {
        enforceForSwitchCase: "Report `switch (NaN)` and `case NaN`. On by default.",
        enforceForIndexOf: "Report `indexOf(NaN)` and `lastIndexOf(NaN)`.",
      },
      safety: "Suggestions only, since they make a test work that could not match before.",
      examples: [{ code: "if (price === NaN) reject();" }],
    },
    messages: {
      comparison: "A comparison with `NaN` gives the same result for every value.",
      switchCase: "A `switch` never matches `NaN`.",
      search: "`{{method}}` never finds `NaN`.",
      useIsNaN: "Use `Number.isNaN`.",
      convertFirst: "Convert to a number, then use `Number.isNaN`.",
      useFinder: "Use `{{finder}}` with `Number.isNaN`.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const [{ enforceForSwitchCase, enforceForIndexOf }] = context.options;
    if (!source.text.includes("NaN")) return {};

    function checkComparison(node: NodeOf<"BinaryExpression">): void {
      const { operator } = node;
      if (!EQUALITY_OPERATORS.has(operator) && !ORDERING_OPERATORS.has(operator)) return;
      const [nan, other] = isNaNValue(source, node.left) ? [node.left, node.right] : [node.right, node.left];
      if (!isNaNValue(source, nan)) return;
      const testing =
        (operand: Operand): FixFunction =>
        fixer => {
          const test = callOf("Number.isNaN", operand);
          return (
            canNameGlobal(source, node, "Number")
            && fixer.replaceExpression(node, operator[0] === "!" ? unary("!", test) : test)
          );
        };
      context.report({
        node,
        messageId: "comparison",
        suggest: EQUALITY_OPERATORS.has(operator)
          && nan.type !== "SequenceExpression" && [
            { messageId: "useIsNaN", fix: testing(other) },
            {
              messageId: "convertFirst",
              fix: fixer => operator.length === 2 && testing(callOf("Number", other))(fixer),
            },
          ],
      });
    }

    function checkSwitch(node: NodeOf<"SwitchStatement">): void {
      if (isNaNValue(source, node.discriminant)) context.report({ node, messageId: "switchCase" });
      for (const branch of node.cases) {
        if (branch.test && isNaNValue(source, branch.test)) context.report({ node: branch, messageId: "switchCase" });
      }
    }

    function checkSearch(node: NodeOf<"CallExpression">): void {
      const member = withoutChain(node.callee);
      const [sought, from] = node.arguments;
      if (member.type !== "MemberExpression" || !sought || node.arguments.length > 2) return;
      const method = staticName(member);
      const finder = FINDERS.get(method);
      if (!finder || !isNaNValue(source, sought)) return;
      context.report({
        node,
        messageId: "search",
        data: { method },
        suggest: !from
          && sought.type !== "SequenceExpression" && [
            {
              messageId: "useFinder",
              data: { finder },
              fix: fixer =>
                canNameGlobal(source, node, "Number") && [
                  fixer.replaceText(member.property, member.computed ? `"${finder}"` : finder),
                  cut(source, sought.range, "Number.isNaN"),
                ],
            },
          ],
      });
    }

    return {
      BinaryExpression: checkComparison,
      ...(enforceForSwitchCase && { SwitchStatement: checkSwitch }),
      ...(enforceForIndexOf && { CallExpression: checkSearch }),
    };
  },
});
