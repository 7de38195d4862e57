import type { Change } from "../fix/change.js";
import { type NodeOf, type Variable, closest, isFunction, isLoop } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

/** How a `let` or a `const` differs from the `var` that it was, beyond where its name is seen. */
function differenceOf({ name, scope, references }: Variable, { init, parent }: NodeOf<"VariableDeclarator">): string | undefined {
  if (scope.type === "global") return `\`${name}\` would no longer be a property of the global object`;
  const loop = closest(parent, node => isLoop(node) || isFunction(node));
  if (!loop || !isLoop(loop)) return undefined;
  if (references.some(({ from }) => from.variableScope !== scope.variableScope)) return `the functions made in the loop would no longer share \`${name}\``;
  return !init && parent.parent !== loop ? `\`${name}\` would lose its value between the turns of the loop` : undefined;
}

/** A `var` is one variable for all turns of a loop, and at the top of a script it is a property too. */
export function checkVarLifetimes(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const { map } = change;
  const vars = new Map(before.nodesOfType("VariableDeclaration").filter(({ kind }) => kind === "var")
    .flatMap(declaration => declaration.declarations.map(({ range }) => [map.newStart(range[0]), declaration] as const)));
  return (vars.size === 0 ? [] : after.nodesOfType("VariableDeclarator")).flatMap(declarator => {
    const old = vars.get(declarator.range[0]);
    if (!old || declarator.parent.kind === "var") return [];
    const reason = after.getDeclaredVariables(declarator).map(variable => differenceOf(variable, declarator)).find(Boolean);
    return reason ? [{ check: "bindings", verdict: "unsafe", reason, suspects: change.fixesEditing([old.range[0], old.range[0] + 1]) }] : [];
  });
}
