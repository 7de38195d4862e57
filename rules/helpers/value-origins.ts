import { type FunctionNode, type Node, type NodeOf, type Variable, isFunction } from "../../engine/source/ast.js";
import { staticName, variableOf, withoutChain, withoutTypes } from "../../engine/source/names.js";
import { membersNamed, propertyValues } from "../../engine/source/properties.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import type { Call } from "./calls.js";
import { returnStatementsOf } from "./local-functions.js";

/** Built-in and customary names of functions that do nothing with a callback but call it. */
const PLAIN_CALLERS = new Set([
  "forEach", "map", "flatMap", "filter", "reduce", "reduceRight", "some", "every", "find", "findIndex", "findLast", "findLastIndex",
  "sort", "toSorted", "replace", "replaceAll", "then", "catch", "finally", "Promise", "setTimeout", "setInterval", "setImmediate",
  "nextTick", "queueMicrotask", "requestAnimationFrame", "addEventListener", "on", "once",
]);

/** The last name in a call's callee: "map" for `list.map(f)`. */
export function calleeName(call: Call): string {
  const callee = withoutChain(call.callee);
  return (callee.type === "Identifier" ? callee.name : staticName(callee)) ?? "";
}

export const isPlainCaller = (call: Call): boolean => PLAIN_CALLERS.has(calleeName(call));

/** How many arrays or objects deep a value is looked for. */
const MAX_NESTING = 2;

/** The expressions in the file that may stand for a function: the function itself, and the uses of a name it is given. */
function mentionsOf(source: SourceCode, target: FunctionNode): Node[] {
  const { parent } = target;
  const readsOf = (variable: Variable | undefined): Node[] => variable?.references.map(({ identifier }) => identifier) ?? [];
  const holder = parent.type === "VariableDeclarator" ? parent.id : parent.type === "AssignmentExpression" ? parent.left : parent;
  const own = target.id ? readsOf(source.getDeclaredVariables(target)[0]) : [];
  if (holder.type === "Identifier") return [target, ...own, ...readsOf(variableOf(source, holder))];
  if (holder.type === "MethodDefinition" && holder.kind === "constructor") {
    return readsOf(source.getDeclaredVariables(holder.parent.parent)[0]);
  }
  const name = staticName(holder);
  return [target, ...own, ...(name === undefined ? [] : membersNamed(source, name))];
}

function argumentsGivenBy(mention: Node): readonly Node[] {
  const { parent } = mention;
  if (parent?.type === "CallExpression" || parent?.type === "NewExpression") return parent.callee === mention ? parent.arguments : [];
  const isIndirect = parent?.type === "MemberExpression" && /^(?:call|bind)$/u.test(staticName(parent) ?? "");
  return isIndirect ? argumentsGivenBy(parent).slice(1) : [];
}

/** What `holder[key] = value` and `holder.push(value)` put into a container. */
function valuesStoredIn(holder: Node): readonly Node[] {
  const member = holder.parent;
  if (member?.type !== "MemberExpression" || member.object !== holder) return [];
  const use = member.parent;
  if (use.type === "AssignmentExpression" && use.left === member) return [use.right];
  return use.type === "CallExpression" && /^(?:push|unshift|add|set)$/u.test(staticName(member) ?? "") ? use.arguments : [];
}

/** What a callee may be, as far as declarations and property names tell. */
function candidatesFor(source: SourceCode, callee: Node): readonly (Node | null)[] {
  if (callee.type === "MemberExpression") return propertyValues(source, staticName(callee) ?? "");
  if (callee.type !== "Identifier") return [callee];
  return variableOf(source, callee)?.defs.map(({ node }) => (node.type === "VariableDeclarator" ? node.init : node)) ?? [];
}

/** Traces values backwards through variables, properties (by name alone), containers, parameters and returns. */
class Tracer {
  readonly functions = new Set<Node>();
  private readonly seen = Array.from({ length: MAX_NESTING + 1 }, () => new Set<Node | Variable | string>());
  private readonly pending: [Node | Variable | string, number][] = [];

  constructor(private readonly source: SourceCode, uses: readonly Node[]) {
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
    if (nesting > 0) this.add(membersNamed(this.source, name).flatMap(valuesStoredIn), nesting - 1);
  }

  private traceVariable({ name, scope, defs, references }: Variable, nesting: number): void {
    if (name === "arguments" && isFunction(scope.block)) {
      this.add(mentionsOf(this.source, scope.block).flatMap(argumentsGivenBy), nesting - 1);
    }
    for (const { identifier, writeExpr } of references) {
      const { parent } = identifier;
      const isElement = parent.type === "ArrayPattern" || parent.parent?.parent?.type === "ForOfStatement";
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
    const given = mentionsOf(this.source, owner).map(argumentsGivenBy);
    if (name.parent!.type === "RestElement") this.add(given.flatMap(list => list.slice(index)), nesting - 1);
    else this.add(given.map(list => list[index]), nesting);
    // `makers.map(Maker => new Maker())`
    const call = owner.parent;
    if (call.type === "CallExpression" && call.callee.type === "MemberExpression" && isPlainCaller(call)) {
      this.add([call.callee.object], nesting + 1);
    }
  }

  private traceNode(node: Node, nesting: number): void {
    switch (node.type) {
      case "FunctionExpression": case "FunctionDeclaration": if (nesting === 0) this.functions.add(node); break;
      case "Identifier": this.add([variableOf(this.source, node)], nesting); break;
      case "ConditionalExpression": this.add([node.consequent, node.alternate], nesting); break;
      case "LogicalExpression": case "AssignmentExpression": this.add([node.left, node.right], nesting); break;
      case "SequenceExpression": this.add([node.expressions.at(-1)], nesting); break;
      case "ArrayExpression": this.add(node.elements, nesting - 1); break;
      case "ObjectExpression":
        this.add(node.properties.map(entry => (entry.type === "Property" ? entry.value : undefined)), nesting - 1);
        break;
      case "CallExpression": this.traceResult(node, nesting); break;
      case "MemberExpression": {
        const name = node.property.type === "Literal" && typeof node.property.value === "number" ? undefined : staticName(node);
        if (name === undefined) this.add([node.object], nesting + 1);
        else this.add([name], nesting);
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
    // A wrapper may hand back the function that it was given.
    if (!isPlainCaller(call)) this.add(call.arguments, nesting);
    for (const target of candidatesFor(this.source, callee)) {
      if (isFunction(target)) {
        this.add([target.body, ...returnStatementsOf(this.source, target).map(({ argument }) => argument)], nesting);
      }
    }
  }
}

/** The functions of this file whose value may reach one of `uses`. It errs on the side of too many. */
export function functionsReaching(source: SourceCode, uses: readonly Node[]): ReadonlySet<Node> {
  return new Tracer(source, uses).functions;
}
