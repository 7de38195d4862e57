import type { Node, NodeOf, Variable } from "./ast.js";
import { findVariable } from "./scopes.js";
import type { SourceCode } from "./source-code.js";

export function withoutChain(node: Node): Node {
  return node.type === "ChainExpression" ? node.expression : node;
}

/** The expression under TypeScript's `as`, `satisfies`, `!` and `<T>`. */
export function withoutTypes(node: Node): Node {
  while (isTypeWrapper(node)) node = node.expression;
  return node;
}

type TypeWrapper = NodeOf<"TSAsExpression" | "TSSatisfiesExpression" | "TSNonNullExpression" | "TSTypeAssertion">;

export function isTypeWrapper(node: Node): node is TypeWrapper {
  const { type } = node;
  return (
    type === "TSAsExpression"
    || type === "TSSatisfiesExpression"
    || type === "TSNonNullExpression"
    || type === "TSTypeAssertion"
  );
}

/** The string that a literal, or a template with no placeholders, stands for. */
export function staticString(node: Node): string | undefined {
  if (node.type === "Literal") return "regex" in node && node.regex ? node.raw : String(node.value);
  return node.type === "TemplateLiteral" && node.expressions.length === 0
    ? (node.quasis[0].value.cooked ?? undefined)
    : undefined;
}

/** The name of a member or property where the text alone gives it: `a.b`, `a["b"]`, `{ b: 1 }`. */
export function staticName(node: Node): string | undefined {
  const inner = withoutChain(node);
  const key = inner.type === "MemberExpression" ? inner.property : "key" in inner ? inner.key : undefined;
  if (!key) return undefined;
  return key.type === "Identifier"
    ? (inner as { computed?: boolean }).computed
      ? undefined
      : key.name
    : staticString(key);
}

export function variableOf(source: SourceCode, identifier: NodeOf<"Identifier">): Variable | undefined {
  return findVariable(source.getScope(identifier), identifier.name);
}

/** Whether the name is a global that the config knows and the file does not declare. */
export function isGlobal(source: SourceCode, identifier: NodeOf<"Identifier">): boolean {
  const variable = variableOf(source, identifier);
  return variable?.scope.type === "global" && variable.defs.length === 0;
}

/** Whether the file leaves the name undeclared. Unlike `isGlobal`, this holds whichever globals the config lists. */
export function isUndeclared(source: SourceCode, identifier: NodeOf<"Identifier">): boolean {
  const variable = variableOf(source, identifier);
  return !variable || (variable.scope.type === "global" && variable.defs.length === 0);
}
