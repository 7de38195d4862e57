import { type Node, type NodeOf, isFunction } from "../ast.js";
import { typeIdOf } from "../flat-tree.js";
import { countUpTo } from "../sorted-offsets.js";
import type { SourceCode } from "../source-code.js";

export type Invocation = NodeOf<"CallExpression" | "NewExpression" | "TaggedTemplateExpression">;

export const calleeOf = (call: Invocation): Node =>
  unwrapped(call.type === "TaggedTemplateExpression" ? call.tag : call.callee);
export const argumentsOf = (call: Invocation): Node[] =>
  call.type === "TaggedTemplateExpression" ? call.quasi.expressions : call.arguments;

export function isWrapper(node: Node): node is Node & { expression: Node } {
  return node.type === "ChainExpression" || (node.type.startsWith("TS") && "expression" in node);
}

/** The expression inside `?.` chains and type assertions. */
export function unwrapped(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The name in `a.name`, `a["name"]` or `{ name: 1 }`. */
export function keyOf(node: Node): string | undefined {
  const key = node.type === "MemberExpression" ? node.property : "key" in node ? node.key : undefined;
  if (key?.type === "Literal") return String(key.value);
  return key && "name" in key && typeof key.name === "string" && !(node as { computed?: boolean }).computed
    ? key.name
    : undefined;
}

/** Whether the code inside runs later than the code around it: a function, or an instance field. */
export function isRunner(node: Node): boolean {
  return isFunction(node) || ((node.type === "PropertyDefinition" || node.type === "AccessorProperty") && !node.static);
}

/** The function, instance field or program whose own code `node` is. */
export function runnerOf(node: Node): Node {
  let runner = node.parent ?? node;
  while (runner.parent && !isRunner(runner)) runner = runner.parent;
  return runner;
}

/** The offset at which an event takes effect. */
export const timeOf = (event: Node): number => (event.type === "ForOfStatement" ? event.right : event).range[1];

const EVENT_TYPES = [
  "CallExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "VariableDeclarator",
  "AssignmentExpression",
  "AssignmentPattern",
  "ReturnStatement",
  "ThrowStatement",
  "BreakStatement",
  "ContinueStatement",
  "AwaitExpression",
  "YieldExpression",
  "ForOfStatement",
  "SpreadElement",
  "BinaryExpression",
  "TemplateLiteral",
  "FunctionDeclaration",
  "Decorator",
];
const HOOKED_TYPES = ["MemberExpression", "UnaryExpression", "UpdateExpression", "Identifier"];
const RUNNER_TYPES = [
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "PropertyDefinition",
  "AccessorProperty",
];

function accessorNamesOf(source: SourceCode): Set<string | undefined> {
  const members = [...source.nodesOfType("Property"), ...source.nodesOfType("MethodDefinition")];
  const names = members.flatMap(member => {
    if (member.kind === "get" || member.kind === "set") return [keyOf(member)];
    // `Object.defineProperty(target, "name", { get })`
    const call = member.parent.parent;
    const name = call.type === "CallExpression" && call.arguments[2] === member.parent ? call.arguments[1] : undefined;
    return name?.type === "Literal" && /^[gs]et$/u.test(keyOf(member) ?? "") ? [String(name.value)] : [];
  });
  return new Set(names);
}

const HOOK = /\b(?:valueOf|toString)\s*(?:[:=](?!=)|\(\s*\)\s*\{)|\[Symbol\.(?:toPrimitive|iterator|hasInstance)\]/u;

/** Whether the node, which is of none of the usual types, may run an accessor or a conversion of this file. */
function mayRunHook(node: Node, accessorNames: Set<string | undefined>): boolean {
  switch (node.type) {
    case "MemberExpression":
      return node.computed || accessorNames.has(keyOf(node));
    case "UnaryExpression":
      return /^[-+~]$/u.test(node.operator);
    case "Identifier":
      return accessorNames.has(node.name) && node.parent.type !== "MemberExpression" && !("key" in node.parent);
    default:
      return node.type === "UpdateExpression";
  }
}

/** For each runner, the nodes of its own code that can start, store or hand over a function. */
export class Events {
  readonly accessorNames: Set<string | undefined>;
  /** Whether the file defines code that runs without a call: an accessor, a conversion or an iterator. */
  readonly hasHooks: boolean;
  private readonly lists = new Map<Node, Node[]>();
  private readonly times = new Map<Node, number[]>();

  constructor(source: SourceCode) {
    this.accessorNames = accessorNamesOf(source);
    this.hasHooks = this.accessorNames.size > 0 || HOOK.test(source.text);
    const [isEvent, mayBeRunner, mayBeHooked] = [EVENT_TYPES, RUNNER_TYPES, this.hasHooks ? HOOKED_TYPES : []].map(
      types => {
        const flags: boolean[] = [];
        for (const type of types) flags[typeIdOf(type)] = true;
        return flags;
      },
    );
    const { nodes, typeIds, depths } = source.tree;
    const open = [{ depth: -1, events: [] as Node[] }];
    this.lists.set(source.ast, open[0].events);
    for (let i = 0; i < nodes.length; i++) {
      while (depths[i] <= open[open.length - 1].depth) open.pop();
      if (isEvent[typeIds[i]] || (mayBeHooked[typeIds[i]] && mayRunHook(nodes[i], this.accessorNames))) {
        open[open.length - 1].events.push(nodes[i]);
      }
      if (!mayBeRunner[typeIds[i]] || !isRunner(nodes[i])) continue;
      open.push({ depth: depths[i], events: [] });
      this.lists.set(nodes[i], open[open.length - 1].events);
    }
  }

  /** In the order in which they take effect; of two that end together, the inner one first. */
  of(runner: Node): Node[] {
    const events = this.lists.get(runner) ?? [];
    if (!this.times.has(runner)) {
      this.times.set(
        runner,
        events
          .reverse()
          .sort((a, b) => timeOf(a) - timeOf(b))
          .map(timeOf),
      );
    }
    return events;
  }

  /** The runner's events that lie in one of its statements. */
  within(runner: Node, { range }: Node): Node[] {
    const events = this.of(runner);
    return events.slice(countUpTo(this.times.get(runner)!, range[0]), countUpTo(this.times.get(runner)!, range[1]));
  }
}
