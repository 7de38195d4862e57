import type { Definition, Node, Scope, Variable } from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { Declaration } from "./one-var-style.js";
import { isDeclaredAnyway, refusalOf, watcherOf } from "./var-obstacles.js";
import { type Placement, Placer, declaratorOf, unitOf } from "./var-placement.js";

/** Declarations that must change together, because they share variables or the place of a new `let`. */
export interface VarGroup {
  readonly declarations: Set<Declaration>;
  readonly placements: Map<Variable, Placement[]>;
  refusal?: string;
}

const isVar = (definition: Definition): boolean => definition.type === "Variable" && definition.parent.kind === "var";
const namesOf = ({ defs }: Variable): Node[] => defs.filter(isVar).map(({ name }) => name);

/** Places every variable, and again those that share a loop's head or a pattern with one that cannot stay there. */
function placeAll(source: SourceCode, variables: Variable[]): Map<Variable, Placement[]> {
  const placements = new Map<Variable, Placement[]>();
  const barred = new Set<Node>();
  const residents = new Map<Node, Variable[]>();
  const pending = new Set(variables);
  for (const variable of pending) {
    pending.delete(variable);
    const watcher = watcherOf(source, variable);
    const watchers = watcher && watcher.range[0] > namesOf(variable)[0].range[0] ? [watcher] : [];
    const placed = isDeclaredAnyway(source, variable) ? [] : new Placer(source, variable, barred, watchers).place();
    placements.set(variable, placed);
    const staying = new Set<Node | undefined>(placed.map(({ name }) => name));
    for (const name of namesOf(variable)) {
      const unit = unitOf(name);
      if (staying.has(name)) {
        if (!residents.has(unit)) residents.set(unit, []);
        residents.get(unit)!.push(variable);
      } else if (!barred.has(unit)) {
        barred.add(unit);
        for (const resident of residents.get(unit) ?? []) pending.add(resident);
      }
    }
  }
  return placements;
}

/** What becomes of each `var` declaration of one function. */
export function planVars(source: SourceCode, scope: Scope): Map<Node, VarGroup> {
  const variables = scope.variables.filter(({ defs }) => defs.some(isVar));
  const refusals = new Map(variables.map(variable => [variable, refusalOf(source, variable)]));
  const placements = placeAll(
    source,
    variables.filter(variable => !refusals.get(variable)),
  );

  const sharers = new Map<Node, Variable[]>();
  const linksOf = new Map<Variable, Node[]>();
  for (const variable of variables) {
    const links: Node[] = namesOf(variable).map(name => declaratorOf(name).parent);
    for (const { container, above } of placements.get(variable) ?? []) {
      const place = container.type === "SwitchCase" ? container : above;
      if (place) links.push(place);
    }
    linksOf.set(variable, links);
    for (const link of links) {
      if (!sharers.has(link)) sharers.set(link, []);
      sharers.get(link)!.push(variable);
    }
  }

  const groups = new Map<Node, VarGroup>();
  for (const seed of variables) {
    if (groups.has(linksOf.get(seed)![0])) continue;
    const group: VarGroup = { declarations: new Set(), placements: new Map() };
    const members = new Set([seed]);
    for (const variable of members) {
      group.refusal ??= refusals.get(variable);
      group.placements.set(variable, placements.get(variable) ?? []);
      for (const name of namesOf(variable)) group.declarations.add(declaratorOf(name).parent);
      for (const link of linksOf.get(variable)!) {
        if (!groups.has(link)) for (const sharer of sharers.get(link)!) members.add(sharer);
        groups.set(link, group);
      }
    }
  }
  return groups;
}
