import type { Node } from "../../../engine/source/ast.js";
import { withoutChain } from "../../../engine/source/names.js";
import { type Hole, type Template, isAnonymous } from "./template.js";

/** The code that one hole of a pattern stands for. */
export interface Capture {
  readonly hole: Hole;
  readonly nodes: readonly Node[];
}

type Captures = readonly Capture[];
type Holes = Template["holeAt"];
type Fields = Record<string, unknown>;

/** Fields that tell how code is written, not what it is. */
const SPELLING = new Set(["parent", "range", "loc", "start", "end", "raw", "shorthand", "directive", "selfClosing"]);
const NO_HOLES: Holes = new Map();

/** Parsers differ in how they say that a part is not there. */
const isAbsent = (value: unknown): boolean =>
  value === undefined
  || value === null
  || value === false
  || value === "value"
  || (Array.isArray(value) && value.length === 0);
const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string";
const isLayout = (node: Node | null): boolean => node?.type === "JSXText" && /^\s*\n\s*$/u.test(node.value);
const isSpread = ({ type }: Node): boolean =>
  type === "SpreadElement" || type === "RestElement" || type === "JSXSpreadAttribute";

function valueOf(node: Node): unknown {
  switch (node.type) {
    case "Literal":
      return "regex" in node && node.regex ? `regex ${node.raw}` : `${typeof node.value} ${node.value}`;
    case "TemplateElement":
      return node.value.raw;
    case "JSXText":
      return node.value
        .replace(/\s*\n\s*/gu, "\n")
        .replace(/^\n|\n$/gu, "")
        .replaceAll("\n", " ");
    default:
      return undefined;
  }
}

function isSameCode(a: Node, b: Node): boolean {
  return matchNode(NO_HOLES, a, b, []) !== undefined;
}

function bind(hole: Hole, nodes: readonly Node[], captures: Captures): Captures | undefined {
  const earlier = isAnonymous(hole) ? undefined : captures.find(capture => capture.hole.name === hole.name)?.nodes;
  const agrees =
    !earlier || (earlier.length === nodes.length && earlier.every((node, index) => isSameCode(node, nodes[index])));
  return agrees ? [...captures, { hole, nodes }] : undefined;
}

function matchList(
  holes: Holes,
  patterns: readonly (Node | null)[],
  nodes: readonly (Node | null)[],
  start: Captures,
): Captures | undefined {
  const from = (patternIndex: number, nodeIndex: number, earlier: Captures): Captures | undefined => {
    let captures: Captures | undefined = earlier;
    for (; patternIndex < patterns.length; patternIndex++, nodeIndex++) {
      const hole = holes.get(patterns[patternIndex]!);
      if (hole?.isList) {
        for (let end = patternIndex === patterns.length - 1 ? nodes.length : nodeIndex; end <= nodes.length; end++) {
          const taken = nodes.slice(nodeIndex, end);
          const bound: Captures | undefined = taken.every(isNode) ? bind(hole, taken, captures) : undefined;
          const rest = bound && from(patternIndex + 1, end, bound);
          if (rest) return rest;
        }
        return undefined;
      }
      captures =
        nodeIndex < nodes.length ? matchField(holes, patterns[patternIndex], nodes[nodeIndex], captures) : undefined;
      if (!captures) return undefined;
    }
    return nodeIndex === nodes.length ? captures : undefined;
  };
  return from(0, 0, start);
}

function matchField(holes: Holes, pattern: unknown, value: unknown, captures: Captures): Captures | undefined {
  if (Array.isArray(pattern)) {
    const nodes = (value ?? []) as Node[];
    return matchList(
      holes,
      pattern.filter(node => !isLayout(node)),
      nodes.filter(node => !isLayout(node)),
      captures,
    );
  }
  if (isNode(pattern)) return isNode(value) ? matchNode(holes, pattern, value, captures) : undefined;
  return pattern === value || (isAbsent(pattern) && isAbsent(value)) ? captures : undefined;
}

function matchHole(holes: Holes, hole: Hole, pattern: Node, node: Node, captures: Captures): Captures | undefined {
  // `...args` is any number of arguments, so it cannot be the one that `$A` asks for.
  if (isSpread(node)) return undefined;
  const annotation = pattern.type === "Identifier" ? pattern.typeAnnotation : undefined;
  const typed = annotation
    ? matchField(holes, annotation, (node as unknown as Fields).typeAnnotation, captures)
    : captures;
  return typed && bind(hole, [node], typed);
}

function matchNode(holes: Holes, pattern: Node, node: Node, earlier: Captures): Captures | undefined {
  const hole = holes.get(pattern);
  if (hole) return matchHole(holes, hole, pattern, node, earlier);
  if (pattern.type !== node.type) return undefined;
  if (valueOf(pattern) !== undefined) return valueOf(pattern) === valueOf(node) ? earlier : undefined;
  if (pattern.type === "Identifier" && pattern.name !== (node as typeof pattern).name) return undefined;
  let captures: Captures | undefined = earlier;
  for (const key of new Set([...Object.keys(pattern), ...Object.keys(node)])) {
    if (!SPELLING.has(key)) {
      captures = matchField(holes, (pattern as unknown as Fields)[key], (node as unknown as Fields)[key], captures);
    }
    if (!captures) return undefined;
  }
  return captures;
}

/** What the holes stand for if `node` is an instance of the template's first root, in the order of the template's text. */
export function match({ holeAt, roots: [root] }: Template, node: Node): Capture[] | undefined {
  return matchNode(holeAt, root, withoutChain(node), [])?.toSorted(
    (a, b) => a.hole.node.range[0] - b.hole.node.range[0],
  );
}

/** The first capture of a name. */
export function captureOf(captures: Captures, { name }: Hole): Capture {
  return captures.find(({ hole }) => hole.name === name)!;
}
