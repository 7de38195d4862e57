import { needsSemicolonBefore } from "../../engine/fix/adjacency.js";
import { continuesField } from "../../engine/fix/cuts.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type FunctionNode, type Node, type Range, closest, isFunction } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { punctuatorBefore } from "../helpers/tokens.js";

function headOf(source: SourceCode, node: FunctionNode): Range {
  const { parent } = node;
  const isEntry =
    parent.type === "Property" || parent.type === "MethodDefinition" || parent.type === "PropertyDefinition";
  if (!isEntry && node.type === "ArrowFunctionExpression") return punctuatorBefore(source, node.body, "=>").range;
  const end = source.getFirstToken(node, ({ value }) => value === "(" || value === "=>")!.range[0];
  return [(isEntry ? parent : node).range[0], end];
}

/** `Promise<T>` becomes `T`, since the function no longer returns a promise. */
function unwrapReturnType({ returnType }: FunctionNode): FixResult {
  const type = returnType?.typeAnnotation;
  if (type?.type !== "TSTypeReference" || type.typeName.type !== "Identifier" || type.typeName.name !== "Promise") {
    return null;
  }
  const inner = type.typeArguments?.params[0];
  return (
    inner && [
      { range: [type.range[0], inner.range[0]], text: "" },
      { range: [inner.range[1], type.range[1]], text: "" },
    ]
  );
}

function removeAsync(source: SourceCode, node: FunctionNode): FixResult {
  const { parent } = node;
  const isMethod =
    (parent.type === "MethodDefinition" || (parent.type === "Property" && parent.method)) && parent.value === node;
  const keyword = isMethod
    ? source.getTokenBefore(parent.key, ({ value }) => value === "async")!
    : source.getFirstToken(node)!;
  const next = source.getTokenAfter(keyword)!;
  const opening = source.getText(next);
  const holder = isMethod ? parent : closest(node, ({ type }) => type === "ExpressionStatement");
  const joins =
    holder?.range[0] === keyword.range[0]
    && (isMethod ? continuesField(source, holder, opening) : needsSemicolonBefore(source, holder, opening));
  const end = source.getTokenAfter(keyword, { includeComments: true })!.range[0];
  return [{ range: [keyword.range[0], end], text: joins ? ";" : "" }, unwrapReturnType(node)];
}

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    docs: {
      description: "Make a function `async` only if it awaits something.",
      safety:
        "A suggestion removes `async`, and `Promise` from the return type. Callers then get the value, or the "
        + "exception, at once.",
      examples: [{ code: "async function total(items) { return items.length; }" }],
    },
    messages: { noAwait: "This async function awaits nothing.", removeAsync: "Remove `async`." },
  },
  create(context) {
    const source = context.sourceCode;
    const awaiting = new Set<Node | undefined>();
    const markOwner = (node: Node): void => void awaiting.add(closest(node, isFunction));

    function check(node: FunctionNode): void {
      if (!node.async || node.generator || awaiting.has(node)) return;
      if (node.body.type === "BlockStatement" && node.body.body.length === 0) return;
      context.report({
        range: headOf(source, node),
        messageId: "noAwait",
        suggest: [{ messageId: "removeAsync", fix: () => removeAsync(source, node) }],
      });
    }

    return {
      AwaitExpression: markOwner,
      ForOfStatement: loop => loop.await && markOwner(loop),
      VariableDeclaration: declaration => declaration.kind === "await using" && markOwner(declaration),
      "FunctionDeclaration:exit": check,
      "FunctionExpression:exit": check,
      "ArrowFunctionExpression:exit": check,
    };
  },
});
