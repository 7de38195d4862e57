import type { Change } from "../fix/change.js";
import { groupBy } from "../group-by.js";
import type { Reference, Scope } from "../source/ast.js";
import { perFile } from "../source/per-file.js";
import type { SourceCode } from "../source/source-code.js";
import { checkResolution } from "./bindings.js";
import type { Fault } from "./fault.js";

const referencesOf = ({ scopeManager }: SourceCode): Reference[] =>
  scopeManager.scopes.flatMap(({ references }) => references);
const usesByName = perFile(source =>
  groupBy(
    referencesOf(source).filter(({ init }) => !init),
    ({ identifier }) => identifier.name,
  ),
);
const depthOf = ({ variableScope: { block, upper } }: Scope): number =>
  upper && block.type !== "Program" ? 1 + depthOf(upper) : 0;

/** How the uses of some names divide among their declarations. Moving code about leaves this as it is; a capture does not. */
function spreadOf(source: SourceCode, names: string[]): string {
  const uses = names.flatMap(name => usesByName(source).get(name) ?? []);
  const groups = groupBy(uses, ({ resolved }) =>
    resolved?.defs.length || resolved?.name === "arguments" ? resolved : undefined,
  );
  return [...groups]
    .map(([variable, { length }]) => `${variable ? depthOf(variable.scope) : "free"} ${length}`)
    .sort()
    .join();
}

/** A change that renames a variable must keep its uses. */
function capturedRenames(before: SourceCode, after: SourceCode, change: Change): [names: string[], Fault][] {
  const { map } = change;
  const nows = new Map(referencesOf(after).map(reference => [reference.identifier.range[0], reference]));
  return referencesOf(before).flatMap(({ identifier, resolved }): [string[], Fault][] => {
    const now = nows.get(map.newStart(identifier.range[0]));
    const [declared] = resolved?.identifiers ?? [];
    if (!declared || !now?.resolved?.identifiers[0] || now.identifier.name === identifier.name) return [];
    const [at, { name }] = [map.newStart(declared.range[0]), now.identifier];
    const isRenamed = after.getTokenByRangeStart(at)?.value === name;
    if (!isRenamed || now.resolved.identifiers.some(({ range }) => range[0] === at)) return [];
    const reason = `\`${identifier.name}\`, renamed to \`${name}\`, would refer to another declaration`;
    return [
      [
        [name, identifier.name],
        { check: "bindings", verdict: "unsafe", reason, suspects: change.fixesEditing(identifier.range) },
      ],
    ];
  });
}

/** Names keep their meaning across edits that a diff found. Where code has moved, a diff may pair a name with its twin. */
export function checkCaptures(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const kept = checkResolution(before, after, change).map((fault): [string[], Fault] => [[fault.name!], fault]);
  return [...kept, ...capturedRenames(before, after, change)]
    .filter(([names]) => spreadOf(before, names) !== spreadOf(after, names))
    .map(([, fault]) => fault);
}
