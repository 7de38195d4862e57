import type { Change } from "../fix/change.js";
import { type Node, type Range, type Scope, type Variable, closest } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

/** The direct `eval` calls and `with` statements of a file. */
export function dynamicSites(source: SourceCode): Node[] {
  const evals = source.text.includes("eval")
    ? source.nodesOfType("CallExpression").filter(({ callee, optional }) => callee.type === "Identifier" && callee.name === "eval" && !optional)
    : [];
  return [...evals, ...source.nodesOfType("WithStatement")];
}

/** The variables that code at a site can reach by name. */
function visibleAt(source: SourceCode, site: Node): Map<string, Variable> {
  const scope = source.getScope(site);
  // Unlike `eval`, the body of a `with` shows which names it uses.
  const used = site.type === "WithStatement" ? new Set(source.getText(site.body).match(/[\p{ID_Continue}$]+/gu)) : undefined;
  const visible = new Map<string, Variable>();
  for (let around: Scope | null = scope; around; around = around.upper) {
    for (const variable of around.variables) {
      if (variable.defs.length > 0 && !visible.has(variable.name) && (used?.has(variable.name) ?? true)) visible.set(variable.name, variable);
    }
  }
  return visible;
}

const kindOf = (variable: Variable | undefined): string | undefined => variable?.defs.map(definition => (definition.type === "Variable" ? definition.parent.kind : definition.type))[0];
const thisOwnerOf = (site: Node): Node | undefined => closest(site, ({ type }) => type === "FunctionExpression" || type === "FunctionDeclaration");
const headOf = ({ defs: [{ parent, name }] }: Variable): Range => [(parent ?? name).range[0], name.range[1]];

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
      faults.push({ check: "dynamic-scope", verdict: "unsafe", reason: `${viewer} can see ${seen}`, suspects: editing.length > 0 ? editing : change.fixesAt(range) });
    };
    const [was, is] = [visibleAt(before, site), visibleAt(after, now)];
    for (const name of new Set([...was.keys(), ...is.keys()])) {
      if (kindOf(was.get(name)) !== kindOf(is.get(name))) report(`\`${name}\``, was.has(name) ? headOf(was.get(name)!) : map.oldRange(headOf(is.get(name)!)));
    }
    const [oldOwner, newOwner] = [thisOwnerOf(site), thisOwnerOf(now)];
    const depthOf = (owner: Node | undefined): number => (owner ? 1 + depthOf(thisOwnerOf(owner.parent!)) : 0);
    const sameOwner = oldOwner && newOwner ? map.newEnd(oldOwner.range[1]) === newOwner.range[1] || depthOf(oldOwner) === depthOf(newOwner) : oldOwner === newOwner;
    if (site.type !== "WithStatement" && !sameOwner) report("`this` and `arguments`", oldOwner ? [oldOwner.range[0], oldOwner.range[0] + 1] : site.range);
  }
  return faults;
}
