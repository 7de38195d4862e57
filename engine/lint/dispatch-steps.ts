import type { TraversalStep } from "../languages/language.js";
import type { Node } from "../source/ast.js";
import { typeIdOf } from "../source/flat-tree.js";
import { type Listener, ListenerTable } from "./dispatch.js";
import { type TreeShape, matchesQuery } from "./selectors.js";

const VISIT = 1;
const ENTER = 1;

/** Calls the listeners along a traversal that someone else made: a plugin's language, or ESLint's code-path analysis. */
export function dispatchSteps(steps: Iterable<TraversalStep>, listeners: Listener[], shape: TreeShape): void {
  const enter = new ListenerTable(listeners.filter(({ selector }) => !selector.onExit));
  const exit = new ListenerTable(listeners.filter(({ selector }) => selector.onExit));
  const ancestors: Node[] = [];

  function notify(list: Listener[] | undefined, node: Node | undefined, args: unknown[]): void {
    for (const { selector, call, owner } of list ?? []) {
      if (owner.failure !== undefined) continue;
      try {
        if (!selector.query || matchesQuery(selector.query, node!, ancestors, shape)) call(...args);
      } catch (error) {
        owner.failure = { error, node };
      }
    }
  }

  for (const step of steps) {
    if (step.kind !== VISIT) {
      notify(
        enter.byType[typeIdOf(step.target)]?.filter(({ selector }) => selector.source === step.target),
        ancestors[0],
        step.args,
      );
      continue;
    }
    const node = step.target as Node;
    const table = step.phase === ENTER ? enter : exit;
    if (table === exit) ancestors.shift();
    notify(
      table.byType[typeIdOf(node[(shape.nodeTypeKey ?? "type") as "type"])] ?? table.anyType,
      node,
      step.args ?? [node],
    );
    if (table === enter) ancestors.unshift(node);
  }
}
