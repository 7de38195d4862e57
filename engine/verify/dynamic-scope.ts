import type { Change } from "../fix/change.js";
import { type Node, type Range, type Scope, type Variable, contains } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";
import { keepsThis, thisOwnerOf } from "./this-owners.js";

/** The direct `eval` calls and `with` statements of a file. */
export function dynamicSites(source: SourceCode): Node[] {
  const evals = source.text.includes("eval")
    ? source
        .nodesOfType("CallExpression")
        .filter(({ callee, optional }) => callee.type === "Identifier" && callee.name === "eval" && !optional)
    : [];
  return [...evals, ...source.nodesOfType("WithStatement")];
}

/** The variables that code at a site can reach by name. */
function visibleAt(source: SourceCode, site: Node): Map<string, Variable> {
  const scope = source.getScope(site);
  // Unlike `eval`, the body of a `with` shows which names it uses.
  const used =
    site.type === "WithStatement" ? new Set(source.getText(site.body).match(/[\p{ID_Continue}$]+/gu)) : undefined;
  const visible = new Map<string, Variable>();
  for (let around: Scope | null = scope; around; around = around.upper) {
    for (const variable of around.variables) {
      if (variable.defs.length > 0 && !visible.has(variable.name) && (used?.has(variable.name) ?? true)) {
        visible.set(variable.name, variable);
      }
    }
  }
  return visible;
}

const kindOf = (variable: Variable | undefined): string | undefined =>
  variable?.defs.map(definition => (definition.type === "Variable" ? definition.parent.kind : definition.type))[0];
const headOf = ({ defs: [{ parent, name }] }: Variable): Range => [(parent ?? name).range[0], name.range[1]];

/** The names that the object of a `with` gets a say in, each with one of its places. */
function namesLookedUp(source: SourceCode, site: Node): Map<string, Range> {
  if (site.type !== "WithStatement") return new Map();
  const { through } = source.getScope(site.body);
  return new Map(
    through
      .filter(({ identifier }) => contains(site.body, identifier))
      .map(({ identifier }) => [identifier.name, identifier.range]),
  );
}

/** No direct `eval` or `with` may see a binding, or a `this`, that a fix changes. */
export function checkDynamicScope(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const oldSites = dynamicSites(before);
  if (oldSites.length === 0) return [];
  const { map } = change;
  const newSites = new Map(dynamicSites(after).map(site => [site.range[0], site]));
  const faults: Fault[] = [];
  for (const site of oldSites) {
    const now = newSites.get(map.newStart(site.range[0]));
    if (!now) continue;
    const viewer = `\`${site.type === "WithStatement" ? "with" : "eval"}\` on line ${before.lineOf(site.range[0])}`;
    const report = (seen: string, range: Range): void => {
      const editing = change.fixesEditing(range);
      faults.push({
        check: "dynamic-scope",
        verdict: "unsafe",
        reason: `${viewer} can see ${seen}`,
        suspects: editing.length > 0 ? editing : change.fixesAt(range),
      });
    };
    const [was, is] = [visibleAt(before, site), visibleAt(after, now)];
    for (const name of new Set([...was.keys(), ...is.keys()])) {
      if (kindOf(was.get(name)) !== kindOf(is.get(name))) {
        report(`\`${name}\``, was.has(name) ? headOf(was.get(name)!) : map.oldRange(headOf(is.get(name)!)));
      }
    }
    // In `with (shapes) Math.pow(a, b)`, `Math` may be anything.
    const [oldNames, newNames] = [namesLookedUp(before, site), namesLookedUp(after, now)];
    for (const [name, range] of oldNames) if (!newNames.has(name)) report(`\`${name}\``, range);
    for (const [name, range] of newNames) if (!oldNames.has(name)) report(`\`${name}\``, map.oldRange(range));
    const [start] = (thisOwnerOf(site) ?? site).range;
    if (site.type !== "WithStatement" && !keepsThis(site, now, change)) {
      report("`this` and `arguments`", [start, start + 1]);
    }
  }
  return faults;
}
