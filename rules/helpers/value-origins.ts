import { groupBy } from "../../engine/group-by.js";
import {
  type FunctionNode,
  type Node,
  type NodeOf,
  type Variable,
  closest,
  isFunction,
} from "../../engine/source/ast.js";
import { staticName, staticString, variableOf, withoutChain, withoutTypes } from "../../engine/source/names.js";
import { perFile } from "../../engine/source/per-file.js";
import { membersNamed, propertyName, propertyValues } from "../../engine/source/properties.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import type { Call } from "./calls.js";
import { candidatesFor, mentionsOf } from "./function-mentions.js";
import { returnStatementsOf, soleValue } from "./local-functions.js";

/** Built-in and customary names of functions that do nothing with a callback but call it. */
const PLAIN_CALLERS = new Set([
  "forEach",
  "map",
  "flatMap",
  "filter",
  "reduce",
  "reduceRight",
  "some",
  "every",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
  "sort",
  "toSorted",
  "replace",
  "replaceAll",
  "then",
  "catch",
  "finally",
  "Promise",
  "setTimeout",
  "setInterval",
  "setImmediate",
  "nextTick",
  "queueMicrotask",
  "requestAnimationFrame",
  "addEventListener",
  "on",
  "once",
]);

/** The last name in a call's callee: "map" for `list.map(f)`. */
export function calleeName(call: Call): string {
  const callee = withoutChain(call.callee);
  return (callee.type === "Identifier" ? callee.name : staticName(callee)) ?? "";
}

export const isPlainCaller = (call: Call): boolean => PLAIN_CALLERS.has(calleeName(call));

/** How many arrays or objects deep a value is looked for. */
const MAX_NESTING = 2;

/** Methods whose result holds what the container held. */
const COPIERS = /^(?:filter|slice|concat|sort|toSorted|reverse|toReversed|entries)$/u;

function argumentsGivenBy(mention: Node): readonly Node[] {
  const { parent } = mention;
  if (parent?.type === "CallExpression" || parent?.type === "NewExpression") {
    return parent.callee === mention ? parent.arguments : [];
  }
  const isIndirect = parent?.type === "MemberExpression" && /^(?:call|bind)$/u.test(staticName(parent) ?? "");
  return isIndirect ? argumentsGivenBy(parent).slice(1) : [];
}

/** What `holder[key] = value` and `holder.push(value)` put into a container. */
function valuesStoredIn(holder: Node): readonly Node[] {
  // In `(table[key] ||= []).push(value)` the container is the assignment.
  const member = (
    holder.parent?.type === "AssignmentExpression" && holder.parent.left === holder ? holder.parent : holder
  ).parent;
  if (member?.type !== "MemberExpression" || member.property === holder) return [];
  const use = member.parent;
  if (use.type === "AssignmentExpression" && use.left === member) return [use.right];
  return use.type === "CallExpression" && /^(?:push|unshift|add|set)$/u.test(staticName(member) ?? "")
    ? use.arguments
    : [];
}

/** The arrays whose elements a call passes as arguments: `f(...list)`, `f.apply(null, list)` and `list.map(f)`. */
function listsGivenBy(mention: Node): readonly Node[] {
  const { parent } = mention;
  if (parent?.type === "MemberExpression" && staticName(parent) === "apply") return argumentsGivenBy(parent).slice(1);
  if (parent?.type === "CallExpression" && parent.callee !== mention) {
    return parent.callee.type === "MemberExpression" && isPlainCaller(parent) ? [parent.callee.object] : [];
  }
  return argumentsGivenBy(mention).flatMap(argument => (argument.type === "SpreadElement" ? [argument.argument] : []));
}

/** What a table is given under keys that the text does not show: `table[key] = value` and `{ [key]: value }`. */
function valuesUnderUnknownKeys(source: SourceCode, object: Node): Node[] {
  const variable = object.type === "Identifier" ? variableOf(source, object) : undefined;
  const table = variable && soleValue(variable);
  // Any other object is likely the target of an `extend`, through which all of the file would pass.
  if (!variable || table?.type !== "ObjectExpression") return [];
  return [
    ...variable.references
      .map(({ identifier }) => identifier)
      .filter(({ parent }) => propertyName(parent) === undefined)
      .flatMap(valuesStoredIn),
    ...table.properties.flatMap(entry =>
      entry.type === "Property" && staticName(entry) === undefined ? [entry.value] : [],
    ),
  ];
}

/** The calls of `Object.defineProperty`, by the name that they define. */
const descriptorsOf = perFile(source =>
  groupBy(
    membersNamed(source, "defineProperty")
      .map(({ parent }) => parent)
      .filter(call => call.type === "CallExpression"),
    ({ arguments: [, name] }) => name && staticString(name),
  ),
);

/** Traces values backwards through variables, properties (by name alone), containers, parameters and returns. */
class Tracer {
  readonly found = new Set<Node>();
  private readonly seen = Array.from({ length: MAX_NESTING + 1 }, () => new Set<Node | Variable | string>());
  private readonly pending: [Node | Variable | string, number][] = [];

  constructor(
    private readonly source: SourceCode,
    uses: readonly Node[],
  ) {
    this.add(uses, 0);
    for (const [item, nesting] of this.pending) {
      if (typeof item === "string") this.traceProperty(item, nesting);
      else if ("defs" in item) this.traceVariable(item, nesting);
      else this.traceNode(withoutChain(withoutTypes(item)), nesting);
    }
  }

  private add(items: readonly (Node | Variable | string | null | undefined)[], nesting: number): void {
    const seen = this.seen[nesting];
    for (const item of seen ? items : []) {
      if (!item || seen.has(item)) continue;
      seen.add(item);
      this.pending.push([item, nesting]);
    }
  }

  private traceProperty(name: string, nesting: number): void {
    this.add(propertyValues(this.source, name), nesting);
    this.add(
      descriptorsOf(this.source)
        .get(name)
        ?.map(call => call.arguments[2]) ?? [],
      nesting + 1,
    );
    if (nesting > 0) this.add(membersNamed(this.source, name).flatMap(valuesStoredIn), nesting - 1);
  }

  private traceVariable({ name, scope, defs, references }: Variable, nesting: number): void {
    if (name === "arguments" && isFunction(scope.block)) {
      this.add(mentionsOf(this.source, scope.block).flatMap(argumentsGivenBy), nesting - 1);
    }
    for (const { identifier, writeExpr } of references) {
      const { parent } = identifier;
      const isElement = parent.type === "ArrayPattern" || parent.parent?.parent?.type === "ForOfStatement";
      if (writeExpr && parent.type === "Property") this.traceRead(writeExpr, staticName(parent) ?? "", nesting);
      if (writeExpr) this.add([writeExpr], isElement ? nesting + 1 : nesting);
      else if (nesting > 0) this.add(valuesStoredIn(identifier), nesting - 1);
    }
    for (const { type, node, name: id } of defs) {
      if (id.parent.type === "Property") this.add([staticName(id.parent)], nesting);
      else if (type === "FunctionName") this.add([node], nesting);
      else if (type === "Parameter" && isFunction(node)) this.traceParameter(node, id, nesting);
    }
  }

  private traceParameter(owner: FunctionNode, name: Node, nesting: number): void {
    const index = owner.params.findIndex(param => param === name || param === name.parent);
    const mentions = mentionsOf(this.source, owner);
    const given = mentions.map(argumentsGivenBy);
    const isRest = name.parent!.type === "RestElement";
    if (isRest) {
      this.add(
        given.flatMap(list => list.slice(index)),
        nesting - 1,
      );
    } else {
      this.add(
        given.map(list => list[index]),
        nesting,
      );
    }
    this.add(mentions.flatMap(listsGivenBy), isRest ? nesting : nesting + 1);
  }

  /** The property `name` of `object`, which is absent where only the name is known. */
  private traceRead(object: Node | null | undefined, name: string, nesting: number): void {
    this.add([name, ...(object ? valuesUnderUnknownKeys(this.source, object) : [])], nesting);
    if (name === "callee") this.add([closest(object, ({ type }) => type === "FunctionExpression")], nesting);
  }

  private traceNode(node: Node, nesting: number): void {
    switch (node.type) {
      case "FunctionExpression":
      case "FunctionDeclaration":
        if (nesting === 0) this.found.add(node);
        break;
      case "Literal":
      case "NewExpression":
        if (nesting === 0) this.found.add(node);
        break;
      case "ObjectPattern":
        if (isFunction(node.parent)) this.traceParameter(node.parent, node, nesting);
        break;
      case "SpreadElement":
        this.add([node.argument], nesting + 1);
        break;
      case "AwaitExpression":
        this.add([node.argument], nesting);
        break;
      case "ThisExpression":
        this.add(
          [closest(node, isFunction)?.parent.parent].filter(owner => owner?.type === "ObjectExpression"),
          nesting,
        );
        break;
      case "Identifier":
        this.add([variableOf(this.source, node)], nesting);
        break;
      case "ConditionalExpression":
        this.add([node.consequent, node.alternate], nesting);
        break;
      case "LogicalExpression":
      case "AssignmentExpression":
        this.add([node.left, node.right], nesting);
        break;
      case "SequenceExpression":
        this.add([node.expressions.at(-1)], nesting);
        break;
      case "ArrayExpression":
        this.add(node.elements, nesting - 1);
        break;
      case "ObjectExpression":
        this.add(
          node.properties.map(entry => (entry.type === "Property" ? entry.value : entry)),
          nesting - 1,
        );
        break;
      case "CallExpression":
        this.traceResult(node, nesting);
        break;
      case "MemberExpression": {
        const name =
          node.property.type === "Literal" && typeof node.property.value === "number" ? undefined : propertyName(node);
        if (name === undefined) this.add([node.object], nesting + 1);
        else this.traceRead(node.object, name, nesting);
        break;
      }
      default:
    }
  }

  private traceResult(call: NodeOf<"CallExpression">, nesting: number): void {
    const callee = withoutChain(call.callee);
    const name = calleeName(call);
    if (callee.type === "MemberExpression" && name === "bind") this.add([callee.object], nesting);
    if (callee.type === "MemberExpression" && /^(?:get|pop|shift|at|find|values)$/u.test(name)) {
      this.add([callee.object], nesting + 1);
    }
    if (callee.type === "MemberExpression" && COPIERS.test(name)) this.add([callee.object], nesting);
    // A wrapper may hand back the function that it was given.
    if (!isPlainCaller(call)) this.add(call.arguments, nesting);
    for (const target of candidatesFor(this.source, callee)) {
      if (isFunction(target)) {
        this.add([target.body, ...returnStatementsOf(this.source, target).map(({ argument }) => argument)], nesting);
      }
    }
  }
}

/** The functions, literals and `new` expressions whose value may reach one of `uses`. It errs on the side of too many. */
export function valuesReaching(source: SourceCode, uses: readonly Node[]): ReadonlySet<Node> {
  return new Tracer(source, uses).found;
}
