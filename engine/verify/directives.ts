import type { Change } from "../fix/change.js";
import type { NodeOf } from "../source/ast.js";
import { perFile } from "../source/per-file.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

type StringStatement = NodeOf<"ExpressionStatement">;

/** The statements that are only a string, by where the string starts. */
const stringStatements = perFile(source => {
  const statements = source
    .nodesOfType("ExpressionStatement")
    .filter(({ expression }) => expression.type === "Literal");
  return new Map(statements.map(statement => [statement.expression.range[0], statement]));
});

const isDirective = ({ directive }: StringStatement): boolean => typeof directive === "string";

/** An untouched string neither becomes a directive nor stops being one. */
export function checkDirectives(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const faults: Fault[] = [];
  for (const old of stringStatements(before).values()) {
    const [start, end] = old.expression.range;
    const now = change.map.changes(start, end) ? undefined : stringStatements(after).get(change.map.newStart(start));
    if (!now || isDirective(now) === isDirective(old)) continue;
    const reason = `${before.getText(old.expression)} would ${isDirective(now) ? "become" : "stop being"} a directive`;
    faults.push({
      check: "surroundings",
      verdict: "broken",
      reason,
      suspects: change.fixesEditing([old.parent.range[0], old.range[1]]),
    });
  }
  // In `same("use strict");` the string was no statement at all.
  for (const now of stringStatements(after).values()) {
    if (now.directive !== "use strict" || change.map.wrote(...now.expression.range)) continue;
    const range = change.map.oldRange(now.expression.range);
    if (stringStatements(before).has(range[0])) continue;
    const reason = `${after.getText(now.expression)} would become a directive`;
    faults.push({ check: "surroundings", verdict: "broken", reason, suspects: change.fixesAt(range) });
  }
  return faults;
}
