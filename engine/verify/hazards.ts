import type { Change } from "../fix/change.js";
import type { Reference, Variable } from "../source/ast.js";
import { earlyUses } from "../source/initialization.js";
import { perFile } from "../source/per-file.js";
import type { SourceCode } from "../source/source-code.js";
import { isLexical } from "./declarations.js";
import type { Fault } from "./fault.js";

/** A use of a variable that throws, or may. */
interface Hazard {
  readonly variable: Variable;
  readonly reference: Reference;
  readonly kind: "write" | "early";
  readonly verdict: Fault["verdict"];
  readonly reason: string;
}

function isConstant({ defs: [definition] }: Variable): boolean {
  return (
    definition.type === "ImportBinding"
    || (definition.type === "Variable" && definition.parent.kind !== "var" && definition.parent.kind !== "let")
  );
}

const hazardsOf = perFile(source => {
  const hazards: Hazard[] = [];
  for (const { variables } of source.scopeManager.scopes) {
    for (const variable of variables) {
      if (variable.defs.length === 0) continue;
      for (const reference of isConstant(variable) ? variable.references : []) {
        if (reference.isWrite() && !reference.init && reference.identifier !== variable.identifiers[0]) {
          hazards.push({
            variable,
            reference,
            kind: "write",
            verdict: "broken",
            reason: `\`${variable.name}\` would be a constant, and it is assigned to`,
          });
        }
      }
      for (const { reference, certain, reason } of isLexical(variable.defs[0]) ? earlyUses(source, variable) : []) {
        hazards.push({ variable, reference, kind: "early", verdict: certain ? "broken" : "unsafe", reason });
      }
    }
  }
  return hazards;
});

/** No new write to a constant, and no new use of a name before it is initialized. */
export function checkHazards(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const now = hazardsOf(after);
  if (now.length === 0) return [];
  const { map } = change;
  const old = hazardsOf(before);
  const keyOf = ({ kind, variable }: Hazard, place: number | "rewritten"): string =>
    `${kind} ${variable.name} ${place}`;
  const known = new Set(
    old.map(hazard => {
      const [start, end] = hazard.reference.identifier.range;
      return keyOf(hazard, map.changes(start, end) ? "rewritten" : start);
    }),
  );

  return now
    .filter(hazard => {
      const [start, end] = hazard.reference.identifier.range;
      return !known.has(keyOf(hazard, map.wrote(start, end) ? "rewritten" : map.oldStart(start)));
    })
    .map(
      ({
        variable: {
          defs: [{ parent, node, name }],
        },
        reference,
        verdict,
        reason,
      }) => {
        const declaration = map.oldRange([(parent ?? node).range[0], name.range[1]]);
        const suspects = new Set([
          ...change.fixesEditing(declaration),
          ...change.fixesEditing(map.oldRange(reference.identifier.range)),
        ]);
        return { check: "bindings", verdict, reason, suspects: [...suspects] };
      },
    );
}
