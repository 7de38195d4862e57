import { type Node, type Variable, contains, isFunction } from "../ast.js";
import { findVariable } from "../scopes.js";
import type { SourceCode } from "../source-code.js";
import { argumentsOf, calleeOf, isRunner, unwrapped } from "./events.js";

/** How far code has reached into a holder: not at all, by calling it, or into everything that it holds. */
export const UNTOUCHED = 0;
export const CALLED = 1;
export const OPENED = 2;

/** A holder, or with `inside` something that was taken from it or has it within. */
export interface Value {
  readonly holder: Holder;
  readonly inside: boolean;
}

/** Anything that can hold functions: a variable, `this`, or a function with its results. Properties are not told apart. */
export class Holder {
  /** A part is a property or a result, which a plain call does not run. */
  readonly contents: { value: Value; isPart: boolean }[] = [];
  reach: number = UNTOUCHED;

  /** `seenBy` says what other code can get at it: the caller, a file that requires this one, or any function. */
  constructor(
    readonly seenBy?: "caller" | "importer" | "anyone",
    readonly runner?: Node,
  ) {}
}

const itself = (holder: Holder): Value[] => [{ holder, inside: false }];
const inside = (values: Value[]): Value[] => values.map(({ holder }) => ({ holder, inside: true }));

/** The holders that one function's code, and the code that it starts, can name. */
export class Holders {
  private readonly known = new Map<Variable | Node | string, Holder>();
  /** Remembered, or a chain of calls would be walked once for each link. */
  private readonly results = new Map<Node, Value[]>();

  constructor(
    private readonly source: SourceCode,
    private readonly owner: Node,
  ) {}

  private obtain(key: Variable | Node | string, seenBy?: Holder["seenBy"], runner?: Node): Holder {
    let holder = this.known.get(key);
    if (!holder) this.known.set(key, (holder = new Holder(seenBy, runner)));
    return holder;
  }

  ofRunner(runner: Node): Holder {
    return this.obtain(runner, undefined, runner);
  }

  private ofName(identifier: Node & { name: string }): Holder {
    const { name } = identifier;
    const variable = findVariable(this.source.getScope(identifier), name);
    if (!variable || (variable.scope.type === "global" && variable.defs.length === 0)) {
      return name === "exports" || name === "module" ? this.obtain("exports", "importer") : this.obtain(name, "anyone");
    }
    const existing = this.known.get(variable);
    if (existing) return existing;
    const isLocal = contains(this.owner, variable.scope.block);
    const isParameter = variable.defs[0]?.type === "Parameter";
    const sharing =
      name === "exports" || name === "module" ? "importer" : variable.scope.block === this.owner ? "caller" : "anyone";
    const holder = this.obtain(variable, isParameter ? sharing : isLocal ? undefined : "anyone");
    for (const { type, node } of isLocal ? variable.defs : []) {
      if ((type !== "FunctionName" && type !== "ClassName") || node === this.owner) continue;
      for (const value of this.valuesOf(node)) holder.contents.push({ value, isPart: false });
    }
    return holder;
  }

  private within(nodes: readonly (Node | null | undefined)[]): Value[] {
    const holders = new Set<Holder>();
    for (const node of nodes) for (const { holder } of this.valuesOf(node)) holders.add(holder);
    return Array.from(holders, holder => ({ holder, inside: true }));
  }

  /** What an expression may evaluate to. */
  valuesOf(expression: Node | null | undefined): Value[] {
    if (!expression) return [];
    const node = unwrapped(expression);
    if (isRunner(node)) return itself(this.ofRunner(node));
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier":
        return itself(this.ofName(node));
      case "ThisExpression":
      case "Super":
        return itself(this.obtain("this", "caller"));
      case "MemberExpression":
      case "JSXMemberExpression":
        return inside(this.valuesOf(node.object));
      case "AssignmentExpression":
        return [...this.valuesOf(node.left), ...this.valuesOf(node.right)];
      case "ConditionalExpression":
        return [...this.valuesOf(node.consequent), ...this.valuesOf(node.alternate)];
      case "LogicalExpression":
        return [...this.valuesOf(node.left), ...this.valuesOf(node.right)];
      case "SequenceExpression":
        return this.valuesOf(node.expressions.at(-1));
      case "AwaitExpression":
      case "SpreadElement":
        return this.valuesOf(node.argument);
      case "Property":
      case "MethodDefinition":
      case "PropertyDefinition":
      case "JSXAttribute":
        return this.valuesOf(node.value);
      case "ClassDeclaration":
      case "ClassExpression":
        return this.within([node.superClass, ...node.body.body]);
      case "CallExpression":
      case "NewExpression":
      case "TaggedTemplateExpression": {
        const values = this.results.get(node) ?? this.within([calleeOf(node), ...argumentsOf(node)]);
        this.results.set(node, values);
        return values;
      }
      default:
        return /^(?:ObjectExpression|ArrayExpression|JSX)/u.test(node.type)
          ? this.within(this.source.childrenOf(node))
          : [];
    }
  }

  /** What a function gives back without a `return` statement. */
  implicitResultOf(runner: Node): Value[] {
    return this.valuesOf(isFunction(runner) ? runner.body : "value" in runner ? (runner.value as Node | null) : null);
  }
}
