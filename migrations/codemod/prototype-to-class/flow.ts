import { type FunctionNode, type Node, type NodeOf, closest, isFunction } from "../../../engine/source/ast.js";
import { isTypeWrapper, staticName, variableOf } from "../../../engine/source/names.js";
import { type Place, type Program, type Script, readsOf } from "./program.js";

const isMainExport = ({ source }: Script, node: Node): boolean =>
  /^module(?:\.exports|\[.exports.\])$/u.test(source.getText(node));

/** The function of this file that a name stands for. */
function functionNamed({ source }: Script, name: Node): FunctionNode | undefined {
  const node =
    name.type === "Identifier" ? variableOf(source, name)?.defs.find(({ type }) => type !== "Parameter")?.node : name;
  const value = node?.type === "VariableDeclarator" ? node.init : node;
  return isFunction(value) ? value : undefined;
}

/** Follows a value through variables, properties, exports and local calls, to the places that do something with it. */
class Flow {
  readonly uses: Place[] = [];
  private readonly seen = new Set<Node>();
  private readonly pending: Place[] = [];

  /** Only the outermost flow starts others, to follow a table or a function, so that the search ends. */
  constructor(
    private readonly program: Program,
    starts: readonly Place[],
    private readonly isOutermost: boolean,
  ) {
    this.reach(starts);
    for (let place = this.pending.pop(); place; place = this.pending.pop()) {
      if (!this.handsOn(place)) this.uses.push(place);
    }
  }

  private reach(places: readonly Place[]): true {
    for (const place of places) {
      if (!this.seen.has(place.node)) this.pending.push(place);
      this.seen.add(place.node);
    }
    return true;
  }

  /** `shapes[kind]` may be any of the values in `shapes`. */
  private intoTable(tables: readonly Place[]): void {
    for (const { script, node } of this.isOutermost ? new Flow(this.program, tables, false).uses : []) {
      const { parent } = node;
      if (parent?.type === "MemberExpression" && parent.object === node && staticName(parent) === undefined) {
        this.reach([{ script, node: parent }]);
      }
    }
  }

  private holdersOf(script: Script, object: Node): Place[] {
    if (isMainExport(script, object) || script.source.getText(object) === "exports") {
      return this.program.importsOf(script);
    }
    const variable = object.type === "Identifier" && variableOf(script.source, object);
    return variable ? readsOf(script, variable) : [];
  }

  private store(script: Script, target: Node): boolean {
    if (target.type === "AssignmentPattern") return this.store(script, target.left);
    if (target.type === "Identifier") {
      const variable = variableOf(script.source, target);
      if (!variable?.defs.length) return target.name === "exports";
      return this.reach(startsOf(this.program, script, target));
    }
    if (target.type !== "MemberExpression") return false;
    if (isMainExport(script, target)) {
      const own = script.source
        .nodesOfType("MemberExpression")
        .filter(node => isMainExport(script, node))
        .map(node => ({ script, node }));
      return this.reach([...own, ...this.program.importsOf(script)]);
    }
    const name = staticName(target);
    this.intoTable(this.holdersOf(script, target.object));
    // Every function has these two, so their names tell nothing.
    return (
      name !== undefined
      && (name === "constructor" || (name !== "prototype" && this.reach(this.program.readsOfName(script, name))))
    );
  }

  private intoCall(script: Script, call: Node & { callee: Node; arguments: Node[] }, argument: Node): boolean {
    const target = functionNamed(script, call.callee);
    const parameter = target?.params[call.arguments.indexOf(argument)];
    return parameter !== undefined && this.store(script, parameter);
  }

  /** A returned value goes on from each call of its function. It is lost from sight if the function is also handed to others. */
  private outOfCall(script: Script, owner: FunctionNode | undefined): boolean {
    if (!owner || !this.isOutermost) return false;
    const starts =
      owner.type === "FunctionDeclaration" && owner.id
        ? startsOf(this.program, script, owner.id)
        : [{ script, node: owner }];
    const { uses } = new Flow(this.program, starts, false);
    const calls = uses.filter(
      ({ node, node: { parent } }) => parent?.type === "CallExpression" && parent.callee === node,
    );
    this.reach(calls.map(call => ({ script: call.script, node: call.node.parent! })));
    return (
      !owner.async
      && !owner.generator
      && uses.every(use => calls.includes(use) || use.node.parent?.type === "ExpressionStatement")
    );
  }

  /** Says whether the place only passes the value along, and queues where to. */
  private handsOn({ script, node }: Place): boolean {
    if (node.type === "Property") return this.store(script, node.value);
    const parent = node.parent!;
    const onward = (next: Node = parent): true => this.reach([{ script, node: next }]);
    switch (parent.type) {
      case "LogicalExpression":
      case "ChainExpression":
      case "SequenceExpression":
        return onward();
      case "ConditionalExpression":
        return parent.test === node || onward();
      case "VariableDeclarator":
        return this.store(script, parent.id);
      case "AssignmentPattern":
        return this.store(script, parent.left);
      case "AssignmentExpression":
        return parent.left === node || (onward() && this.store(script, parent.left));
      case "ExportDefaultDeclaration":
        return this.reach(this.program.importsOf(script));
      case "ExportSpecifier": {
        const name = script.source.getText(parent.exported);
        return this.reach(name === "default" ? this.program.importsOf(script) : this.program.readsOfName(script, name));
      }
      case "Property": {
        const name = staticName(parent);
        if (name === "constructor" || staticName(parent.parent.parent) === "constructor") return true;
        this.intoTable([{ script, node: parent.parent }]);
        return name !== undefined && this.reach(this.program.readsOfName(script, name));
      }
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return this.outOfCall(script, closest(parent, isFunction));
      case "CallExpression":
        return parent.callee !== node && this.intoCall(script, parent, node);
      default:
        return isTypeWrapper(parent) && onward();
    }
  }
}

/** The places that read the variable which `name` declares or assigns, in this script or, where it is exported or global, in others. */
export function startsOf(program: Program, script: Script, name: NodeOf<"Identifier">): Place[] {
  const variable = variableOf(script.source, name)!;
  const exporter = variable.defs.map(
    ({ node }) => (node.type === "VariableDeclarator" ? node.parent : node).parent?.type,
  )[0];
  return [
    ...readsOf(script, variable),
    ...(variable.scope.type === "global" ? program.readsOfGlobal(script, name.name) : []),
    ...(exporter === "ExportNamedDeclaration" ? program.readsOfName(script, name.name) : []),
    ...(exporter === "ExportDefaultDeclaration" ? program.importsOf(script) : []),
  ];
}

/** Where the value of any of `starts` may be used. Properties are told apart by name alone, which errs towards too many. */
export function usesOf(program: Program, starts: readonly Place[]): Place[] {
  return new Flow(program, starts, true).uses;
}
