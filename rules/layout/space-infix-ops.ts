import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, Range } from "../../engine/source/ast.js";
import { isSpaced } from "../helpers/gaps.js";
import { operatorBefore, tokenAfter, tokenBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require spaces around infix operators.",
      options: { int32Hint: "Allows `a|0`." },
      examples: [{ code: "const total=price*count;" }],
    },
    schema: [fields({ int32Hint: flag })],
    defaultOptions: [{ int32Hint: false }],
    messages: { cramped: "Put spaces around `{{operator}}`." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ int32Hint }],
    } = context;

    function checkOperatorBefore(operand: Node | null | undefined): void {
      if (!operand) return;
      const operator = operatorBefore(source, operand);
      const before = isSpaced(source, tokenBefore(source, operator)!, operator);
      const after = isSpaced(source, operator, tokenAfter(source, operator)!);
      if (before && after) return;
      context.report({
        node: operator,
        messageId: "cramped",
        data: { operator: operator.value },
        fix: fixer => [
          !before && fixer.insertTextBefore(operator, " "),
          !after && fixer.insertTextAfter(operator, " "),
        ],
      });
    }

    function checkBinary({ right, range }: { right: Node; range: Range }): void {
      if (!int32Hint || !source.text.startsWith("|0", range[1] - 2)) checkOperatorBefore(right);
    }

    return {
      AssignmentExpression: checkBinary,
      AssignmentPattern: checkBinary,
      BinaryExpression: checkBinary,
      LogicalExpression: checkBinary,
      ConditionalExpression(node) {
        checkOperatorBefore(node.consequent);
        checkOperatorBefore(node.alternate);
      },
      VariableDeclarator: node => checkOperatorBefore(node.init),
      PropertyDefinition: node => checkOperatorBefore(node.value),
      AccessorProperty: node => checkOperatorBefore(node.value),
      TSEnumMember: node => checkOperatorBefore(node.initializer),
      TSTypeAliasDeclaration: node => checkOperatorBefore(node.typeAnnotation),
    };
  },
});
