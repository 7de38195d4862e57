import { choice, fields, flag, listOf } from "../../engine/config/option-schema.js";
import { assignment, expression } from "../../engine/fix/expression.js";
import { type FixFunction, defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { staticName, staticString, withoutChain } from "../../engine/source/names.js";
import { isParenthesized } from "../../engine/source/parentheses.js";
import { Precedence } from "../../engine/source/precedence.js";
import { hasSideEffects } from "../../engine/source/side-effects.js";
import { callOf, canNameGlobal } from "../helpers/comparisons.js";

const isCallOf = (node: Node, ...names: string[]): boolean =>
  node.type === "CallExpression" && node.callee.type === "Identifier" && names.includes(node.callee.name);
const isNumber = (node: Node): boolean =>
  node.type === "Literal" ? typeof node.value === "number" : isCallOf(node, "Number", "parseInt", "parseFloat");
const isString = (node: Node): boolean =>
  node.type === "Literal"
    ? typeof node.value === "string"
    : node.type === "TemplateLiteral" || isCallOf(node, "String");
const isValue = (node: Node, value: number): boolean => node.type === "Literal" && node.value === value;
const isEmptyString = (node: Node): boolean => staticString(node) === "";

function isIndexSearch(node: Node): boolean {
  const call = withoutChain(node);
  const name = call.type === "CallExpression" ? staticName(call.callee) : undefined;
  return name === "indexOf" || name === "lastIndexOf";
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    hasSuggestions: true,
    schema: [
      fields({
        boolean: flag,
        number: flag,
        string: flag,
        disallowTemplateShorthand: flag,
        allow: listOf(choice("~", "!!", "+", "- -", "-", "*")),
      }),
    ],
    defaultOptions: [{ boolean: true, number: true, string: true, disallowTemplateShorthand: false, allow: [] }],
    docs: {
      description: "Convert with `Boolean`, `Number` and `String`, not with an operator's side effect.",
      options: {
        boolean: "Report `!!a` and `~a.indexOf(b)`. On by default.",
        number: "Report `+a`, `- -a`, `a - 0` and `a * 1`. On by default.",
        string: 'Report `a + ""` and `a += ""`. On by default.',
        disallowTemplateShorthand: "Report a template that is one placeholder and nothing else.",
        allow: "Operators to accept, of `~`, `!!`, `+`, `- -`, `-` and `*`.",
      },
      safety:
        "`!!a` is fixed safely in JavaScript; in TypeScript that is unsafe, since `Boolean` does not narrow types. "
        + "The others are suggestions: they differ for BigInts, symbols and objects with `valueOf`.",
      examples: [{ code: "const isOpen = !!socket;" }],
    },
    messages: {
      implicit: "Convert with `{{converter}}`.",
      indexTest: "Compare the index with -1.",
      convert: "Call `{{converter}}`.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const [options] = context.options;
    const checks = (type: "boolean" | "number" | "string", operator: string): boolean =>
      options[type] && !(options.allow as string[]).includes(operator);

    function converting(node: Node, converter: string, operand: Node): FixFunction {
      return fixer =>
        canNameGlobal(source, node, converter)
          ? fixer.replaceExpression(node, callOf(converter, operand))
          : fixer.refuse(`\`${converter}\` is not the built-in here`);
    }

    function suggest(node: Node, converter: string, operand: Node, fix = converting(node, converter, operand)): void {
      context.report({
        node,
        messageId: "implicit",
        data: { converter },
        suggest: [{ messageId: "convert", data: { converter }, fix }],
      });
    }

    function checkUnary(node: NodeOf<"UnaryExpression">): void {
      const { operator, argument } = node;
      const inner =
        argument.type === "UnaryExpression" && argument.operator === operator ? argument.argument : undefined;
      if (operator === "!" && inner && checks("boolean", "!!")) {
        const risk = source.typeScript && "TypeScript narrows types through `!!`, but not through `Boolean`";
        context.report({
          node,
          messageId: "implicit",
          data: { converter: "Boolean" },
          fix: fixer => [converting(node, "Boolean", inner)(fixer), fixer.unsafe(risk)],
        });
      } else if (operator === "~" && checks("boolean", "~") && isIndexSearch(argument)) {
        context.report({ node, messageId: "indexTest" });
      } else if (operator === "+" && checks("number", "+") && !isNumber(argument)) {
        suggest(node, "Number", argument);
      } else if (operator === "-" && inner && checks("number", "- -") && !isNumber(inner)) {
        suggest(node, "Number", inner);
      }
    }

    function checkProduct(node: NodeOf<"BinaryExpression">): void {
      const { left, right, parent } = node;
      if (!isValue(left, 1) && !isValue(right, 1)) return;
      // `a * 1 / 3` reads as a fraction of `a`.
      const isDivided = parent.type === "BinaryExpression" && parent.operator === "/" && parent.left === node;
      if (isValue(right, 1) && isDivided && !isParenthesized(source, node)) return;
      const operand = [right, left].find(side => side.type !== "BinaryExpression" && !isNumber(side));
      if (operand) suggest(node, "Number", operand);
    }

    return {
      UnaryExpression: checkUnary,
      BinaryExpression(node) {
        const { operator, left, right } = node;
        if (operator === "*" && checks("number", "*")) checkProduct(node);
        if (operator === "-" && isValue(right, 0) && checks("number", "-") && !isNumber(left)) {
          suggest(node, "Number", left);
        }
        if (operator !== "+" || !checks("string", "+")) return;
        const operand = isEmptyString(left) ? right : isEmptyString(right) ? left : undefined;
        if (operand && !isString(operand)) suggest(node, "String", operand);
      },
      AssignmentExpression(node) {
        const { left } = node;
        if (node.operator !== "+=" || !isEmptyString(node.right) || !checks("string", "+")) return;
        suggest(
          node,
          "String",
          left,
          fixer =>
            !hasSideEffects(source, left)
            && canNameGlobal(source, node, "String")
            && fixer.replaceExpression(
              node,
              assignment("=", left, expression(Precedence.call, `String(${source.getText(left)})`)),
            ),
        );
      },
      TemplateLiteral(node) {
        if (!options.disallowTemplateShorthand || node.expressions.length !== 1) return;
        if (node.parent.type === "TaggedTemplateExpression") return;
        const [operand] = node.expressions;
        if (node.quasis.every(({ value }) => value.cooked === "") && !isString(operand)) {
          suggest(node, "String", operand);
        }
      },
    };
  },
});
