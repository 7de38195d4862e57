import type { RuleListeners } from "../../../engine/lint/rule.js";
import type { Node } from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";

/** Listeners that add to `ignored` the nodes that the selectors match. */
export function collectIgnoredNodes(
  source: SourceCode,
  selectors: readonly string[],
  ignored: Set<Node>,
): RuleListeners {
  const depthsByParent = new Map<string, Set<"self" | "children" | "descendants">>();
  for (const selector of selectors) {
    // The usual `JSXElement *` and `JSXElement > *` would otherwise be tried on every node.
    const [, parent = selector, combinator] = /^([A-Z]\w+)(\s*>\s*|\s+)\*$/u.exec(selector) ?? [];
    const depth = combinator === undefined ? "self" : combinator.includes(">") ? "children" : "descendants";
    depthsByParent.set(parent, (depthsByParent.get(parent) ?? new Set()).add(depth));
  }
  const covered = new Set<Node>();
  return Object.fromEntries(
    [...depthsByParent].map(([selector, depths]) => [
      selector,
      (node: Node) => {
        if (depths.has("self")) ignored.add(node);
        if (depths.has("children")) for (const child of source.childrenOf(node)) ignored.add(child);
        if (!depths.has("descendants") || covered.has(node)) return;
        const pending = source.childrenOf(node);
        for (const descendant of pending) {
          ignored.add(descendant);
          covered.add(descendant);
          for (const child of source.childrenOf(descendant)) pending.push(child);
        }
      },
    ]),
  );
}
