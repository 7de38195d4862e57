import type { Node, VisitorKeys } from "./ast.js";

const typeIds = new Map<string, number>();

/** A small number for a node type, so that dispatch is an array look-up. */
export function typeIdOf(type: string): number {
  let id = typeIds.get(type);
  if (id === undefined) typeIds.set(type, (id = typeIds.size));
  return id;
}

/** Every node in traversal order. Rules, tokens and checks all scan this in place of walking the tree again. */
export interface FlatTree {
  readonly nodes: Node[];
  readonly typeIds: number[];
  readonly depths: number[];
}

const NOT_CHILDREN = new Set(["parent", "range", "loc", "tokens", "comments", "leadingComments", "trailingComments"]);

export function childKeysOf(node: Node, visitorKeys: VisitorKeys): readonly string[] {
  return visitorKeys[node.type] ?? Object.keys(node).filter(key => !NOT_CHILDREN.has(key) && !key.startsWith("_"));
}

const keysByTypeId = new WeakMap<VisitorKeys, (readonly string[] | undefined)[]>();

/** Lists the tree and sets each node's `parent`. It does not recurse, since `a + a + …` nests without limit. */
export function flatten(root: Node, visitorKeys: VisitorKeys): FlatTree {
  const tree: FlatTree = { nodes: [], typeIds: [], depths: [] };
  const knownKeys = keysByTypeId.get(visitorKeys) ?? [];
  keysByTypeId.set(visitorKeys, knownKeys);
  const pending = [root];
  const pendingDepths = [0];
  (root as { parent: unknown }).parent = null;

  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const depth = pendingDepths.pop()!;
    const typeId = typeIdOf(node.type);
    tree.nodes.push(node);
    tree.typeIds.push(typeId);
    tree.depths.push(depth);
    const keys = (knownKeys[typeId] ??= visitorKeys[node.type]) ?? childKeysOf(node, visitorKeys);
    for (let k = keys.length - 1; k >= 0; k--) {
      const value = (node as unknown as Record<string, Node | Node[] | null | undefined>)[keys[k]];
      if (value === null || value === undefined) continue;
      const isList = Array.isArray(value);
      for (let i = isList ? value.length - 1 : 0; i >= 0; i--) {
        const child = isList ? value[i] : value;
        if (typeof child?.type !== "string") continue;
        child.parent = node;
        pending.push(child);
        pendingDepths.push(depth + 1);
      }
    }
  }
  return tree;
}
