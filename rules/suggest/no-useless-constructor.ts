import { removeWhole } from "../../engine/fix/cuts.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";

const isNamed = (node: Node, name: string): boolean => node.type === "Identifier" && node.name === name;

function passesOn(param: Node, argument: Node): boolean {
  if (param.type === "RestElement") {
    return argument.type === "SpreadElement" && passesOn(param.argument, argument.argument);
  }
  return param.type === "Identifier" && isNamed(argument, param.name);
}

function onlyCallsSuper(statements: Node[], params: Node[]): boolean {
  const call =
    statements.length === 1 && statements[0].type === "ExpressionStatement" ? statements[0].expression : undefined;
  if (call?.type !== "CallExpression" || call.callee.type !== "Super") return false;
  if (!params.every(({ type }) => type === "Identifier" || type === "RestElement")) return false;
  const given = call.arguments;
  if (given.length === 1 && given[0].type === "SpreadElement" && isNamed(given[0].argument, "arguments")) return true;
  return given.length === params.length && params.every((param, index) => passesOn(param, given[index]));
}

/** In TypeScript a constructor can declare fields, carry decorators, or change who may call it. */
function servesTypeScript({ accessibility, value }: NodeOf<"MethodDefinition">, isDerived: boolean): boolean {
  if (accessibility && (accessibility !== "public" || isDerived)) return true;
  return value.params.some(param => param.type === "TSParameterProperty" || param.decorators?.length > 0);
}

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    docs: {
      description: "Leave out a constructor that does what the default one does.",
      safety: "A suggestion removes it, unless it has overload signatures. The class's `length` may change.",
      examples: [{ code: "class Cat extends Pet { constructor(name) { super(name); } }" }],
    },
    messages: { useless: "The default constructor does the same.", removeConstructor: "Remove the constructor." },
  },
  create: context => ({
    MethodDefinition(method) {
      const { kind, value, parent } = method;
      if (kind !== "constructor" || !value.body) return;
      const isDerived = Boolean(parent.parent.superClass);
      const isUseless = isDerived ? onlyCallsSuper(value.body.body, value.params) : value.body.body.length === 0;
      if (!isUseless || servesTypeScript(method, isDerived)) return;
      const isOverloaded = parent.body.some(
        other => other !== method && other.type === "MethodDefinition" && other.kind === kind,
      );
      context.report({
        range: [method.range[0], method.key.range[1]],
        messageId: "useless",
        suggest: !isOverloaded && [
          { messageId: "removeConstructor", fix: () => removeWhole(context.sourceCode, method) },
        ],
      });
    },
  }),
});
