import {
  type FunctionNode,
  type Node,
  type NodeOf,
  type Variable,
  closest,
  isFunction,
} from "../../engine/source/ast.js";
import { staticName, staticString, variableOf, withoutChain, withoutTypes } from "../../engine/source/names.js";
import { membersNamed, propertyName, propertyValues } from "../../engine/source/properties.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import type { Call } from "./calls.js";
import { candidatesFor, mentionsOf } from "./function-mentions.js";
import { returnStatementsOf } from "./local-functions.js";
import {
  argumentsGivenBy,
  calleeName,
  descriptorsOf,
  isPlainCaller,
  listsGivenBy,
  promisesGivenTo,
  resolutionsOf,
  valuesStoredIn,
  valuesUnderUnknownKeys,
  yieldsOf,
} from "./value-flows.js";

/** How many arrays or objects deep a value is looked for. */
const MAX_NESTING = 2;

/** Methods whose result holds what the container held. */
const COPIERS = /^(?:filter|slice|concat|sort|toSorted|reverse|toReversed|entries)$/u;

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
    // As in `steps.next().value`.
    if (name === "value") this.traceYields(this.source.nodesOfType("YieldExpression"), nesting + 1);
    this.add(
      descriptorsOf(this.source)
        .get(name)
        ?.map(call => call.arguments[2]) ?? [],
      nesting + 1,
    );
    if (nesting > 0) this.add(membersNamed(this.source, name).flatMap(valuesStoredIn), nesting - 1);
  }

  /** `nesting` is that of the iterator, which holds what is yielded. */
  private traceYields(yields: readonly NodeOf<"YieldExpression">[], nesting: number): void {
    for (const { argument, delegate } of yields) this.add([argument], delegate ? nesting : nesting - 1);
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
    if (index === 0) this.add(mentions.flatMap(promisesGivenTo), nesting);
    this.add(mentions.flatMap(listsGivenBy), isRest ? nesting : nesting + 1);
  }

  /** The property `name` of `object`, which is absent where only the name is known. */
  private traceRead(object: Node | null | undefined, name: string, nesting: number): void {
    this.add([name, ...(object ? valuesUnderUnknownKeys(this.source, object) : [])], nesting);
    if (name === "value" && object?.type === "CallExpression" && calleeName(object) === "getOwnPropertyDescriptor") {
      this.traceLookUp(object, nesting);
    }
    if (name === "callee") this.add([closest(object, ({ type }) => type === "FunctionExpression")], nesting);
  }

  private traceNode(node: Node, nesting: number): void {
    switch (node.type) {
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
      case "Literal":
        if (nesting === 0) this.found.add(node);
        break;
      case "NewExpression":
        if (nesting === 0) this.found.add(node);
        this.traceInstance(node, nesting);
        break;
      case "ObjectPattern":
        if (isFunction(node.parent)) this.traceParameter(node.parent, node, nesting);
        break;
      case "SpreadElement":
        this.add([node.argument], nesting + 1);
        break;
      case "AwaitExpression":
      case "YieldExpression":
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

  /** A call that takes an object and a key, as `Reflect.get` does. */
  private traceLookUp({ arguments: [object, key] }: Call, nesting: number): void {
    const name = key && staticString(key);
    if (name === undefined) this.add([object], nesting + 1);
    else this.traceRead(object, name, nesting);
  }

  /** A collection holds what it was made from, and a promise stands for what it is resolved with. */
  private traceInstance(node: NodeOf<"NewExpression">, nesting: number): void {
    const name = calleeName(node);
    const [first] = node.arguments;
    if (name === "Promise") this.add(resolutionsOf(this.source, first), nesting);
    else if (nesting > 0 && /^(?:Weak)?(?:Map|Set)$/u.test(name)) {
      this.add([first], name.endsWith("Map") ? nesting + 1 : nesting);
    }
  }

  private traceReturns(callee: Node | undefined, nesting: number): void {
    for (const target of callee && nesting >= 0 ? candidatesFor(this.source, callee) : []) {
      if (!isFunction(target)) continue;
      this.add([target.body, ...returnStatementsOf(this.source, target).map(({ argument }) => argument)], nesting);
      if (target.generator) this.traceYields(yieldsOf(this.source).get(target) ?? [], nesting);
    }
  }

  private traceResult(call: NodeOf<"CallExpression">, nesting: number): void {
    const callee = withoutChain(call.callee);
    const name = calleeName(call);
    // A wrapper may hand back the function that it was given.
    if (!isPlainCaller(call)) this.add(call.arguments, nesting);
    this.traceReturns(callee, nesting);
    if (callee.type !== "MemberExpression") return;
    if (name === "bind" || COPIERS.test(name)) this.add([callee.object], nesting);
    else if (name === "get" && this.source.getText(callee.object) === "Reflect") this.traceLookUp(call, nesting);
    else if (/^(?:get|pop|shift|at|find|values)$/u.test(name)) this.add([callee.object], nesting + 1);
    else if (name === "call" || name === "apply") this.traceReturns(callee.object, nesting);
    else if (name === "map") this.traceReturns(call.arguments[0], nesting - 1);
    else if (name === "then" || name === "flatMap") this.traceReturns(call.arguments[0], nesting);
  }
}

/** The functions, literals and `new` expressions whose value may reach one of `uses`. It errs on the side of too many. */
export function valuesReaching(source: SourceCode, uses: readonly Node[]): ReadonlySet<Node> {
  return new Tracer(source, uses).found;
}
