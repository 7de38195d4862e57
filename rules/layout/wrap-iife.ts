import { choice, fields, flag } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, closest } from "../../engine/source/ast.js";
import { parenthesesAround } from "../../engine/source/parentheses.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { calledFunction } from "../helpers/immediate-calls.js";
import { parenthesize } from "../helpers/parenthesis-edits.js";
import { isPunctuator } from "../helpers/tokens.js";

/** The parentheses of `if (…)` and `f(…)` count too. */
function standsInParentheses(source: SourceCode, node: Node): boolean {
  return isPunctuator(source.getTokenBefore(node), "(") && isPunctuator(source.getTokenAfter(node), ")");
}

function wrapFunction(source: SourceCode, fixer: Fixer, call: Node, target: Node): FixResult {
  const whole = call.parent!.type === "ChainExpression" ? call.parent! : call;
  const { parent } = whole;
  const [pair] = parenthesesAround(source, whole);
  // `new (f())()` needs its parentheses, and they end the chain in `(f?.()).a`.
  const head = closest(whole, link => link.parent?.type !== "MemberExpression" || link.parent.object !== link)!;
  const isNeeded =
    (head.parent?.type === "NewExpression" && head.parent.callee === head)
    || parent?.type === "Decorator"
    || (whole !== call
      && /^(?:Member|Call|TaggedTemplate)Expression$/u.test(parent!.type)
      && parent!.range[0] === pair?.[0].range[0]);
  return !pair || isNeeded ? parenthesize(target) : [fixer.insertTextAfter(target, ")"), fixer.remove(pair[1])];
}

function wrapCall(source: SourceCode, fixer: Fixer, call: Node, target: Node): FixResult {
  const isOptional = source.text.slice(target.range[1], call.range[1]).includes("?.");
  if (isOptional && call.parent!.type !== "ChainExpression" && isInChain(call)) {
    return fixer.refuse("the parentheses would cut an optional chain short");
  }
  const pair = parenthesesAround(source, target).at(-1);
  return pair?.[0].range[0] === call.range[0]
    ? [fixer.remove(pair[1]), fixer.insertTextAfter(call, ")")]
    : parenthesize(call);
}

function isInChain(link: Node): boolean {
  const parent = link.parent!;
  return (
    parent.type === "ChainExpression"
    || (parent.range[0] === link.range[0] && /^(?:Member|Call)Expression$/u.test(parent.type) && isInChain(parent))
  );
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    schema: [choice("outside", "inside", "any"), fields({ functionPrototypeMethods: flag })],
    defaultOptions: ["outside", { functionPrototypeMethods: false }],
    docs: {
      description: "Put parentheses around a function that is called where it is written.",
      options: {
        outside: "Around the call: `(function () {}())`. The default.",
        inside: "Around the function: `(function () {})()`.",
        any: "Either.",
        functionPrototypeMethods: "Also check functions that are run by `.call` or `.apply`.",
      },
      examples: [{ code: "const cache = function () { return {}; }();" }],
    },
    messages: {
      aroundCall: "Put parentheses around this call.",
      aroundFunction: "Put parentheses around the function alone.",
    },
  },
  create: context => ({
    CallExpression(node) {
      const [style, { functionPrototypeMethods }] = context.options;
      const target = calledFunction(node, functionPrototypeMethods);
      if (!target) return;
      const source = context.sourceCode;
      const isFunctionWrapped = standsInParentheses(source, target);
      if (style === "inside") {
        if (!isFunctionWrapped) {
          context.report({
            node,
            messageId: "aroundFunction",
            fix: fixer => wrapFunction(source, fixer, node, target),
          });
        }
      } else if (!standsInParentheses(source, node) && (style === "outside" || !isFunctionWrapped)) {
        context.report({ node, messageId: "aroundCall", fix: fixer => wrapCall(source, fixer, node, target) });
      }
    },
  }),
});
