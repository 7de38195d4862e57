import type { FunctionNode, NodeOf } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import type { Brackets } from "./line-breaks.js";
import { isPunctuator, punctuatorAfter } from "./tokens.js";

export type Signature = FunctionNode | NodeOf<"TSDeclareFunction" | "TSEmptyBodyFunctionExpression">;
type Call = NodeOf<"CallExpression" | "NewExpression" | "ImportExpression">;

/** A pattern's range may also hold decorators, `?` and a type. */
export function literalBrackets(
  source: SourceCode,
  node: NodeOf<`${"Array" | "Object"}${"Expression" | "Pattern"}`>,
): Brackets {
  const [open, close] = node.type.startsWith("Array") ? "[]" : "{}";
  const { decorators, typeAnnotation } = node as Partial<NodeOf<"ArrayPattern">>;
  const start = Math.max(node.range[0], decorators?.at(-1)?.range[1] ?? 0);
  const inner = { range: [start, typeAnnotation?.range[0] ?? node.range[1]] } as const;
  return [
    source.getFirstToken(inner, token => isPunctuator(token, open))!,
    source.getLastToken(inner, token => isPunctuator(token, close))!,
  ];
}

export function specifierBraces(
  source: SourceCode,
  node: NodeOf<"ImportDeclaration" | "ExportNamedDeclaration">,
): Brackets {
  const open = source.getFirstToken(node, token => isPunctuator(token, "{"))!;
  return [open, punctuatorAfter(source, open, "}")];
}

/** Undefined for `a => a`. */
export function parameterParentheses(source: SourceCode, node: Signature): Brackets | undefined {
  const open = node.typeParameters
    ? source.getTokenAfter(node.typeParameters)
    : node.type === "ArrowFunctionExpression"
      ? source.getFirstToken(node, node.async ? 1 : 0)
      : source.getFirstToken(node, token => isPunctuator(token, "("));
  return isPunctuator(open, "(") ? [open!, punctuatorAfter(source, node.params.at(-1) ?? open!, ")")] : undefined;
}

/** Undefined for `new Date`. */
export function argumentParentheses(source: SourceCode, node: Call): Brackets | undefined {
  const head = node.type === "ImportExpression" ? source.getFirstToken(node)! : (node.typeArguments ?? node.callee);
  const open = source.getFirstToken({ range: [head.range[1], node.range[1]] }, token => isPunctuator(token, "("));
  return open ? [open, source.getLastToken(node)!] : undefined;
}
