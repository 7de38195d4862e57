import type Esquery from "esquery";
import { lazyPackage } from "../lazy-package.js";
import type { Node, VisitorKeys } from "../source/ast.js";
import { childKeysOf, typeIdOf } from "../source/flat-tree.js";
import { messageOf } from "../user-error.js";

const esquery = lazyPackage<typeof Esquery>("esquery");

/** A listener's key, parsed. */
export interface Selector {
  readonly source: string;
  readonly onExit: boolean;
  /** The node types that can match, or null for any. */
  readonly typeIds: readonly number[] | null;
  /** Absent where the type alone decides. */
  readonly query?: object;
  readonly attributes: number;
  readonly identifiers: number;
}

interface Part {
  type: string;
  value?: unknown;
  name?: string;
  selectors?: Part[];
  left?: Part;
  right?: Part;
}

function typesOf(part: Part): string[] | null {
  const inner = part.selectors?.map(typesOf) ?? [];
  switch (part.type) {
    case "identifier":
      return [part.value as string];
    case "matches":
      return inner.includes(null) ? null : [...new Set(inner.flat() as string[])];
    case "compound":
      return inner.reduce((all, next) => (all && next ? all.filter(type => next.includes(type)) : (all ?? next)), null);
    case "child":
    case "descendant":
    case "sibling":
    case "adjacent":
      return typesOf(part.right!);
    case "class":
      return part.name === "function" ? ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"] : null;
    default:
      return null;
  }
}

function countParts(part: Part, types: string[]): number {
  const inner = part.type === "has" ? [] : (part.selectors ?? (part.left ? [part.left, part.right!] : []));
  return inner.reduce((sum, child) => sum + countParts(child, types), Number(types.includes(part.type)));
}

function parse(source: string): Selector {
  const onExit = source.endsWith(":exit");
  const body = onExit ? source.slice(0, -":exit".length) : source;
  if (/^\w+(?:,\s*\w+)*$/u.test(body)) {
    const types = [...new Set(body.split(/,\s*/u))];
    return { source, onExit, typeIds: types.map(typeIdOf), attributes: 0, identifiers: types.length };
  }
  try {
    const query = esquery().parse(body);
    const part = query as Part;
    const attributes = countParts(part, ["attribute", "field", "nth-child", "nth-last-child"]);
    const typeIds = typesOf(part)?.map(typeIdOf) ?? null;
    return { source, onExit, typeIds, query, attributes, identifiers: countParts(part, ["identifier"]) };
  } catch (error) {
    throw new SyntaxError(`Invalid selector "${source}": ${messageOf(error)}`, { cause: error });
  }
}

const parsed = new Map<string, Selector>();

export function selectorOf(source: string): Selector {
  let selector = parsed.get(source);
  if (!selector) parsed.set(source, (selector = parse(source)));
  return selector;
}

/** Listeners on one node run from the least specific selector to the most. */
export function bySpecificity(a: Selector, b: Selector): number {
  return (
    a.attributes - b.attributes
    || a.identifiers - b.identifiers
    || (a.source === b.source ? 0 : a.source < b.source ? -1 : 1)
  );
}

/** How to read a language's tree, in the form that esquery takes. */
export interface TreeShape {
  readonly visitorKeys: VisitorKeys;
  readonly nodeTypeKey?: string;
  readonly matchClass?: (className: string, node: Node, ancestors: Node[]) => boolean;
}

/** `ancestors` starts at the parent. */
export function matchesQuery(
  query: object,
  node: Node,
  ancestors: Node[],
  { visitorKeys, nodeTypeKey, matchClass }: TreeShape,
): boolean {
  const options = {
    visitorKeys,
    nodeTypeKey,
    matchClass,
    fallback: (unknown: Node) => childKeysOf(unknown, visitorKeys),
  };
  return esquery().matches(node as never, query as never, ancestors as never, options as never);
}
