import { fields, flag } from "../../engine/config/option-schema.js";
import { expression } from "../../engine/fix/expression.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { Precedence } from "../../engine/source/precedence.js";
import { isGlobalCall, plainArguments } from "../helpers/calls.js";
import { claimStart } from "../helpers/claims.js";

const isNegation = (node: Node): node is NodeOf<"UnaryExpression"> =>
  node.type === "UnaryExpression" && node.operator === "!";

function unwrap(fixer: Fixer, cast: Node, value: Node): FixResult {
  return [
    fixer.replaceExpression(cast.parent?.type === "ChainExpression" ? cast.parent : cast, value),
    claimStart(value),
  ];
}

function removeCall(fixer: Fixer, call: NodeOf<"CallExpression">): FixResult {
  if (call.arguments.length === 0) {
    const negated = isNegation(call.parent);
    return fixer.replaceExpression(negated ? call.parent : call, expression(Precedence.primary, String(negated)));
  }
  const value = plainArguments(call, 1)?.[0];
  return value ? unwrap(fixer, call, value) : fixer.refuse("the call does not have exactly one argument");
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    ignoresLayout: true,
    docs: {
      description: "Remove `!!` and `Boolean()` where the value is only tested.",
      options: {
        enforceForInnerExpressions:
          "Also check the parts of `&&`, `||`, `??`, `?:` and `,` whose value is only tested.",
        enforceForLogicalOperands:
          "Also check the operands of `&&` and `||`. The older, narrower form of the option above.",
      },
      safety: "Safe. A call with a spread or with several arguments is left alone.",
      examples: [{ code: "if (!!items.length) show(items);" }],
    },
    schema: [fields({ enforceForInnerExpressions: flag, enforceForLogicalOperands: flag })],
    defaultOptions: [{}],
    messages: { needless: "This value is only tested, so it needs no {{cast}}." },
  },
  create(context) {
    const source = context.sourceCode;
    const [{ enforceForInnerExpressions: inner = false, enforceForLogicalOperands: logical = false }] = context.options;

    function isOnlyTested(node: Node): boolean {
      const parent = node.parent!;
      switch (parent.type) {
        case "IfStatement":
        case "WhileStatement":
        case "DoWhileStatement":
        case "ForStatement":
          return parent.test === node;
        case "UnaryExpression":
          return parent.operator === "!";
        case "CallExpression":
        case "NewExpression":
          return parent.arguments[0] === node && isGlobalCall(source, parent, "Boolean");
        case "ChainExpression":
          return isOnlyTested(parent);
        case "ConditionalExpression":
          return parent.test === node || (inner && isOnlyTested(parent));
        case "LogicalExpression":
          return (parent.operator === "??" ? inner && parent.right === node : inner || logical) && isOnlyTested(parent);
        case "SequenceExpression":
          return inner && parent.expressions.at(-1) === node && isOnlyTested(parent);
        default:
          return false;
      }
    }

    return {
      UnaryExpression(node) {
        const { argument } = node;
        if (node.operator !== "!" || !isNegation(argument) || !isOnlyTested(node)) return;
        context.report({
          node,
          messageId: "needless",
          data: { cast: "`!!`" },
          fix: fixer => unwrap(fixer, node, argument.argument),
        });
      },
      CallExpression(node) {
        if (node.callee.type !== "Identifier" || !isGlobalCall(source, node, "Boolean") || !isOnlyTested(node)) return;
        context.report({
          node,
          messageId: "needless",
          data: { cast: "`Boolean()`" },
          fix: fixer => removeCall(fixer, node),
        });
      },
    };
  },
});
