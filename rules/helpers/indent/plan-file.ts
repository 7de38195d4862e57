import type { Node } from "../../../engine/source/ast.js";
import { typeIdOf } from "../../../engine/source/flat-tree.js";
import { countUpTo } from "../../../engine/source/sorted-offsets.js";
import { type SourceCode, javaScriptKeys } from "../../../engine/source/source-code.js";
import { EXPRESSIONS } from "./expressions.js";
import { JSX } from "./jsx.js";
import type { IndentSettings } from "./options.js";
import { Plan } from "./plan.js";
import { STATEMENTS } from "./statements.js";
import { TokenGrid } from "./token-grid.js";
import { TYPESCRIPT } from "./typescript.js";

type Planner = (plan: Plan, node: Node, first: number, last: number) => void;

const PLANNERS: (Planner | undefined)[] = [];
for (const [type, planner] of Object.entries({ ...STATEMENTS, ...EXPRESSIONS, ...JSX, ...TYPESCRIPT })) {
  PLANNERS[typeIdOf(type)] = planner as Planner;
}

const DECORATOR = typeIdOf("Decorator");
// These have a say about a token outside them, or about their own first one.
const REACHING_OUT: boolean[] = [];
for (const type of ["BlockStatement", "ClassBody", "SwitchCase", "TSTypeAnnotation", "TSTypeParameterInstantiation"]) {
  REACHING_OUT[typeIdOf(type)] = true;
}

const knownTypes: (boolean | undefined)[] = [];

function isKnown({ type }: Node, typeId: number): boolean {
  return (knownTypes[typeId] =
    type in javaScriptKeys() || type.startsWith("TS") || typeId === DECORATOR || PLANNERS[typeId] !== undefined);
}

function withUnknownNodes({ tree: { nodes, typeIds } }: SourceCode, ignored: Set<Node>): Set<Node> {
  for (let i = 0; i < nodes.length; i++) {
    if (!(knownTypes[typeIds[i]] ?? isKnown(nodes[i], typeIds[i]))) ignored.add(nodes[i]);
  }
  return ignored;
}

/** Plans every node, parents first. Unless its planner says otherwise, a node's tokens are level with its first. */
export function planFile(source: SourceCode, settings: IndentSettings, ignored: Set<Node>): Plan {
  const grid = new TokenGrid(source);
  const plan = new Plan(grid, settings);
  const { nodes, typeIds, depths } = source.tree;
  const opaque = withUnknownNodes(source, ignored);
  const opaqueStarts = new Set([...opaque].map(node => grid.first(node)));
  const sortedStarts = [...opaqueStarts].sort((a, b) => a - b);

  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    const first = grid.first(node);
    const last = grid.last(node);
    const typeId = typeIds[i];
    const isPlain = opaque.size === 0 || countUpTo(sortedStarts, first - 1) === countUpTo(sortedStarts, last);
    if (!isPlain && opaque.has(node)) {
      plan.opaque.push([first, last]);
      continue;
    }
    if (first < last && i > 0 && (isPlain || !opaqueStarts.has(first))) plan.hangAfter(first, last, first, 0);
    const isOneLine = isPlain && i > 0 && grid.lines[first] === grid.lines[last];
    if (!isOneLine || REACHING_OUT[typeId]) PLANNERS[typeId]?.(plan, node, first, last);
    // No line starts inside this node, but its decorators may lie above it.
    if (isOneLine) for (const depth = depths[i]; depths[i + 1] > depth && typeIds[i + 1] !== DECORATOR;) i++;
  }
  for (const [token, anchor] of plan.pins) plan.hang(token, anchor, 0);
  return plan;
}
