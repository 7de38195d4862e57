import type {
  Scope as Scopes,
  ScopeManager as Manager,
  Reference as Ref,
  Variable as Var,
  Definition as Def,
} from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/types";

export type { TSESTree as Ast };

export type Node = TSESTree.Node;
export type NodeType = `${Node["type"]}`;
export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>;
export type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;

export type Range = readonly [start: number, end: number];
export interface Ranged {
  readonly range: Range;
}

/** Lines count from 1 and columns from 0. */
export interface Position {
  line: number;
  column: number;
}
export interface Location {
  start: Position;
  end: Position;
}

/** A token, or a comment, whose type is `Line`, `Block` or `Shebang`. */
export interface Token {
  type: string;
  value: string;
  range: [number, number];
  /** Filled in only where a plugin's rule runs, like that of nodes. */
  loc: Location;
  regex?: { pattern: string; flags: string };
}

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

export type Scope = Scopes;
export type ScopeManager = Manager;
export type Reference = Ref;
export type Definition = Def;
export type Variable = Var & {
  writeable?: boolean;
  eslintExported?: boolean;
  eslintExplicitGlobal?: boolean;
  eslintExplicitGlobalComments?: Token[];
  eslintImplicitGlobalSetting?: "readonly" | "writable";
};

export function rangeOf(place: Ranged | Range): Range {
  return "range" in place ? place.range : place;
}

export function contains(outer: Ranged, inner: Ranged): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return (
    node?.type === "FunctionExpression"
    || node?.type === "ArrowFunctionExpression"
    || node?.type === "FunctionDeclaration"
  );
}

export function isLoop({ type }: Node): boolean {
  return (
    type === "ForStatement"
    || type === "ForInStatement"
    || type === "ForOfStatement"
    || type === "WhileStatement"
    || type === "DoWhileStatement"
  );
}

export function isComment(token: Token | null | undefined): boolean {
  return token?.type === "Line" || token?.type === "Block" || token?.type === "Shebang";
}

/** The nearest of `node` and its ancestors that passes `test`. */
export function closest<Found extends Node>(
  node: Node | null | undefined,
  test: (node: Node) => node is Found,
): Found | undefined;
export function closest(node: Node | null | undefined, test: (node: Node) => boolean): Node | undefined;
export function closest(node: Node | null | undefined, test: (node: Node) => boolean): Node | undefined {
  while (node && !test(node)) node = node.parent;
  return node ?? undefined;
}
