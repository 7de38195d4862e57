import type { Change } from "../fix/change.js";
import { type Node, type Range, closest, isFunction } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

function isOwner(node: Node): boolean {
  const { type, parent } = node;
  const isField =
    (parent?.type === "PropertyDefinition" || parent?.type === "AccessorProperty") && parent.value === node;
  return isField || type === "FunctionExpression" || type === "FunctionDeclaration" || type === "StaticBlock";
}

/** The function, field value or static block whose `this` the code at `node` sees. */
export const thisOwnerOf = (node: Node): Node | undefined => closest(node, isOwner);

const depthOf = (owner: Node | undefined): number => (owner ? 1 + depthOf(thisOwnerOf(owner.parent!)) : 0);

/** Whether a node sees the `this` that it saw before. A function that turns into a method or a field stays as deep as it was. */
export function keepsThis(old: Node, now: Node, { map }: Change): boolean {
  const [was, is] = [thisOwnerOf(old), thisOwnerOf(now)];
  return was && is ? map.newEnd(was.range[1]) === is.range[1] || depthOf(was) === depthOf(is) : was === is;
}

const headOf = (owner: Node): Range => [owner.range[0], (isFunction(owner) ? owner.body : owner).range[0]];

const usesIn = (source: SourceCode): Node[] => [
  ...source.nodesOfType("ThisExpression"),
  ...source.nodesOfType("MetaProperty").filter(({ meta }) => meta.name === "new"),
];

/** An untouched `this` or `new.target` keeps its meaning, unless the fix also adds or drops a `this`, as with `.bind(this)`. */
export function checkThis(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const { map } = change;
  const [olds, nows] = [usesIn(before), new Map(usesIn(after).map(use => [use.range[0], use]))];
  const countIn = (uses: Iterable<Node>, [start, end]: Range): number =>
    [...uses].filter(({ range }) => start <= range[0] && range[0] < end).length;
  const faults: Fault[] = [];
  for (const use of olds) {
    const now = map.changes(...use.range) ? undefined : nows.get(map.newStart(use.range[0]));
    if (!now || keepsThis(use, now, change)) continue;
    const [was, is] = [thisOwnerOf(use), thisOwnerOf(now)];
    const suspects = change.fixesAt(depthOf(was) > depthOf(is) ? headOf(was!) : map.oldRange(headOf(is!)));
    if (suspects.some(fix => countIn(olds, fix.span) !== countIn(nows.values(), change.newSpanOf(fix)))) continue;
    faults.push({
      check: "bindings",
      verdict: "unsafe",
      reason: `\`${before.getText(use)}\` would belong to another function`,
      suspects,
    });
  }
  return faults;
}
