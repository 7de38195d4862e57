import type { Node, NodeOf, NodeType } from "../../../engine/source/ast.js";
import type { ListIndent } from "./options.js";
import type { Plan } from "./plan.js";
import type { TokenGrid } from "./token-grid.js";

/** What each kind of node adds to the plan, given its first and last tokens. */
export type Planners = { [Type in NodeType]?: (plan: Plan, node: NodeOf<Type>, first: number, last: number) => void };

function startOf(grid: TokenGrid, item: Node, open: number): number {
  return Math.max(grid.before(item), open) + 1;
}

/** The last line on which the item has more than white space. */
function lastLineOf(grid: TokenGrid, item: Node, last: number): number {
  if (item.type !== "JSXText") return grid.endLine(last);
  return grid.source.lineOf(item.range[0] + grid.tokens[last].value.trimEnd().length);
}

/** Indents the items between two brackets. */
export function planList(
  plan: Plan,
  items: readonly (Node | null)[],
  open: number,
  close: number,
  indent: ListIndent = 1,
): void {
  const { grid } = plan;
  plan.hangBetween(open, close, open, typeof indent === "number" ? indent : 1);
  plan.hang(close, open, 0);
  if (indent === "first" && !items[0]) return;
  for (let i = indent === "off" ? 0 : 1; i < items.length; i++) {
    const item = items[i];
    if (!item) continue;
    if (indent === "off") plan.release(startOf(grid, item, open));
    const previous = items[i - 1];
    if (indent === "first" && grid.startsLine(startOf(grid, item, open))) {
      plan.columns.set(startOf(grid, item, open), startOf(grid, items[0]!, open));
    } else if (previous) {
      // In `f({ ... }, {` the second item opens on a later line than the list, yet belongs level with the first.
      const previousLast = grid.last(previous);
      if (lastLineOf(grid, previous, previousLast) > grid.lines[open]) {
        plan.hangAfter(previousLast, grid.last(item), startOf(grid, previous, open), 0);
      }
    }
  }
}

/** `planList` for the bracket `open` and its partner. */
export function planBrackets(plan: Plan, items: readonly (Node | null)[], open: number, indent?: ListIndent): void {
  plan.opensList[open] = 1;
  planList(plan, items, open, plan.grid.partners[open], indent);
}

interface Signature {
  readonly params: readonly Node[];
  readonly key?: Node;
  readonly typeParameters?: Node;
}

export function planParameters(
  plan: Plan,
  { params, key, typeParameters }: Signature,
  first: number,
  indent?: ListIndent,
): void {
  const head = typeParameters ?? key;
  planBrackets(plan, params, plan.grid.find(head ? plan.grid.last(head) + 1 : first, "("), indent);
}

/** Indents a body that has no braces from the token that introduces it. */
export function planBareBody(plan: Plan, body: Node): void {
  if (body.type === "BlockStatement") return;
  const { grid } = plan;
  const introducer = grid.before(body);
  const parentheses = grid.first(body) - introducer - 1;
  plan.hangAll(introducer + 1, grid.last(body) + parentheses, introducer, 1);
}
