import type { Change } from "../fix/change.js";
import type { NodeOf } from "../source/ast.js";
import { staticName } from "../source/names.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

const shorthandsOf = (source: SourceCode): NodeOf<"Property">[] =>
  source.nodesOfType("Property").filter(({ shorthand }) => shorthand);

/** Renaming the variable in `{ size }` renames the property too. */
export function checkShorthands(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const edited = shorthandsOf(before).filter(({ key }) => change.map.changes(...key.range));
  const nows = new Map(edited.length > 0 ? shorthandsOf(after).map(property => [property.range[0], property]) : []);
  return edited.flatMap((old): Fault[] => {
    const entries = nows.get(change.map.newStart(old.range[0]))?.parent.properties;
    const name = staticName(old);
    if (entries?.length !== old.parent.properties.length || entries.some(entry => staticName(entry) === name)) {
      return [];
    }
    const reason = `the property \`${name}\` would be renamed with its variable`;
    return [{ check: "bindings", verdict: "unsafe", reason, suspects: change.fixesEditing(old.range) }];
  });
}
