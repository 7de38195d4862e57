import type { Change } from "../fix/change.js";
import { type NodeOf, type Range, type Variable, closest, isFunction, isLoop } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

type Declarator = NodeOf<"VariableDeclarator">;

/** How a `var` differs from a `let` or a `const` in its place, beyond where its name is seen. */
function differenceOf({ name, scope, references }: Variable, { init, parent }: Declarator): string | undefined {
  if (scope.type === "global") return `only a \`var\` makes \`${name}\` a property of the global object`;
  const loop = closest(parent, node => isLoop(node) || isFunction(node));
  if (!loop || !isLoop(loop)) return undefined;
  if (references.some(({ from }) => from.variableScope !== scope.variableScope)) {
    return `only with \`var\` do the functions made in the loop share \`${name}\``;
  }
  return !init && parent.parent !== loop
    ? `only with \`var\` does \`${name}\` keep its value between the turns of the loop`
    : undefined;
}

/** A `var` is one variable for all turns of a loop, and at the top of a script it is a property too. */
export function checkVarLifetimes(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const { map } = change;
  const keywordOf = ({ parent: { range } }: Declarator): Range => [range[0], range[0] + 1];
  const edited = before.nodesOfType("VariableDeclarator").filter(old => map.changes(...keywordOf(old)));
  const nows = new Map(
    edited.length > 0 ? after.nodesOfType("VariableDeclarator").map(now => [now.range[0], now]) : [],
  );
  return edited.flatMap((old): Fault[] => {
    const now = nows.get(map.newStart(old.range[0]));
    if (!now || (now.parent.kind === "var") === (old.parent.kind === "var")) return [];
    const reason = after
      .getDeclaredVariables(now)
      .map(variable => differenceOf(variable, now))
      .find(Boolean);
    return reason
      ? [{ check: "bindings", verdict: "unsafe", reason, suspects: change.fixesEditing(keywordOf(old)) }]
      : [];
  });
}
