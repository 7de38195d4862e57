import type { Reference, Variable } from "./ast.js";
import type { SourceCode } from "./source-code.js";

/** A use of a variable that may run before its declaration has. */
export interface EarlyUse {
  readonly reference: Reference;
  /** Under `let` or `const` it must throw, as opposed to might. */
  readonly certain: boolean;
  readonly reason: string;
}

/** The uses that stand before the declaration, in the same function. */
export function earlyUses(_source: SourceCode, { name, defs: [definition], references, scope }: Variable): EarlyUse[] {
  if (definition.type !== "Variable") return [];
  return references
    .filter(({ from, identifier, init }) => !init && from.variableScope === scope.variableScope && identifier.range[0] < definition.name.range[0])
    .map(reference => ({ reference, certain: true, reason: `\`${name}\` is used before it is declared` }));
}
