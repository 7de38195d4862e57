import type { Node } from "../source/ast.js";
import type { FlatTree } from "../source/flat-tree.js";
import { type Selector, type TreeShape, bySpecificity, matchesQuery } from "./selectors.js";

/** One rule's run on one text. Once it has thrown, it hears no more. */
export interface Listening {
  failure?: { error: unknown; node?: Node };
  /** It listens to events that nothing here can send. */
  skipped?: boolean;
}

export interface Listener {
  readonly selector: Selector;
  readonly call: (...args: unknown[]) => void;
  readonly owner: Listening;
}

/** Puts the listener after all that are no more specific. */
function insert(list: Listener[], listener: Listener): void {
  let at = list.length;
  for (; at > 0 && bySpecificity(list[at - 1].selector, listener.selector) > 0; at--) list[at] = list[at - 1];
  list[at] = listener;
}

/** Listeners by type id, in the order in which they run. Types that nobody names get `anyType`. */
export class ListenerTable {
  readonly byType: (Listener[] | undefined)[] = [];
  readonly anyType?: Listener[];

  constructor(listeners: Listener[]) {
    const wildcards: Listener[] = [];
    for (const listener of listeners) if (listener.selector.typeIds === null) insert(wildcards, listener);
    if (wildcards.length > 0) this.anyType = wildcards;
    for (const listener of listeners) {
      for (const id of listener.selector.typeIds ?? []) insert((this.byType[id] ??= wildcards.slice()), listener);
    }
  }
}

/** Calls the listeners on entering and on leaving each node. */
export function dispatch({ nodes, typeIds, depths }: FlatTree, listeners: Listener[], shape: TreeShape): void {
  const enter = new ListenerTable(listeners.filter(({ selector }) => !selector.onExit));
  const exit = new ListenerTable(listeners.filter(({ selector }) => selector.onExit));
  const open: number[] = [];

  function notify(list: Listener[], node: Node): void {
    let ancestors: Node[] | undefined;
    for (let i = 0; i < list.length; i++) {
      const { selector, call, owner } = list[i];
      if (owner.failure !== undefined) continue;
      try {
        if (
          selector.query
          && !matchesQuery(selector.query, node, (ancestors ??= open.map(index => nodes[index]).reverse()), shape)
        ) {
          continue;
        }
        call(node);
      } catch (error) {
        owner.failure = { error, node };
      }
    }
  }

  for (let i = 0; i <= nodes.length; i++) {
    const depth = i < nodes.length ? depths[i] : 0;
    while (open.length > depth) {
      const left = open.pop()!;
      const leaving = exit.byType[typeIds[left]] ?? exit.anyType;
      if (leaving !== undefined) notify(leaving, nodes[left]);
    }
    if (i === nodes.length) break;
    const entering = enter.byType[typeIds[i]] ?? enter.anyType;
    if (entering !== undefined) notify(entering, nodes[i]);
    open.push(i);
  }
}
