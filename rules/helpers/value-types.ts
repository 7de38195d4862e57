import { type FunctionNode, type Node, type NodeOf, type Variable, isFunction } from "../../engine/source/ast.js";
import { isUndeclared, staticName, variableOf, withoutChain } from "../../engine/source/names.js";
import { perFile } from "../../engine/source/per-file.js";
import { definesConversion, propertyValues } from "../../engine/source/properties.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { globalPath } from "./calls.js";
import { elementsOf, entryOf, missesArray } from "./literal-contents.js";
import { directCalls, isPrivateVariable, localFunction, returnStatementsOf } from "./local-functions.js";
import { guardedKinds } from "./type-guards.js";
import {
  ANY,
  ARRAY_METHOD_RESULTS,
  GLOBAL_RESULTS,
  GLOBAL_VALUES,
  Kind,
  METHOD_RESULTS,
  NULLISH,
  NUMERIC,
  PRIMITIVE,
  STRING_METHOD_RESULTS,
  isWithin,
  kindOfLiteral,
  kindsOfType,
} from "./value-kinds.js";

const COMPARISONS = new Set(["==", "!=", "===", "!==", "<", "<=", ">", ">=", "in", "instanceof"]);
const MAX_DEPTH = 300;

function isRegExpReplace(call: NodeOf<"CallExpression">): boolean {
  const [pattern] = call.arguments;
  return (
    staticName(call.callee) === "replace" && pattern?.type === "Literal" && "regex" in pattern && Boolean(pattern.regex)
  );
}

/** A variable, for what it holds, or a function, for what it returns. */
type Subject = Variable | FunctionNode;

/** Finds the least sets of kinds that agree with every write, so that `n = n + 1` stays a number. */
class Inference {
  private readonly settled = new Map<Subject, number>();
  private readonly estimates = new Map<Subject, number>();
  private readonly visited = new Set<Subject>();
  private grew = false;
  private depth = 0;

  constructor(private readonly source: SourceCode) {}

  solve(node: Node): number {
    let kinds: number;
    do {
      this.grew = false;
      this.visited.clear();
      kinds = this.of(node);
    } while (this.grew);
    for (const subject of this.visited) this.settled.set(subject, this.estimates.get(subject) ?? 0);
    return kinds || ANY;
  }

  private estimate(subject: Subject, compute: () => number): number {
    const before = this.settled.get(subject) ?? this.estimates.get(subject) ?? 0;
    if (this.settled.has(subject) || this.visited.has(subject)) return before;
    this.visited.add(subject);
    const after = before === ANY ? ANY : before | compute();
    this.estimates.set(subject, after);
    this.grew ||= after !== before;
    return after;
  }

  private union<Item>(items: readonly Item[], kindsOfItem: (item: Item) => number): number {
    return items.reduce((kinds, item) => (kinds === ANY ? ANY : kinds | kindsOfItem(item)), 0);
  }

  private of(node: Node | null | undefined): number {
    if (!node) return Kind.undefined;
    const kinds = this.depth++ < MAX_DEPTH ? this.ofExpression(node) : ANY;
    this.depth--;
    return kinds;
  }

  private ofExpression(node: Node): number {
    switch (node.type) {
      case "Literal":
        return kindOfLiteral(node);
      case "TemplateLiteral":
        return Kind.string;
      case "ArrayExpression":
        return Kind.array;
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return Kind.builtinObject;
      case "ObjectExpression":
        return Kind.otherObject;
      case "Identifier":
        return this.ofName(node);
      case "UnaryExpression":
        return this.ofUnary(node);
      case "UpdateExpression":
        return this.ofArithmetic(node.argument);
      case "BinaryExpression":
      case "LogicalExpression":
        return this.ofOperation(node.operator, node.left, node.right);
      case "AssignmentExpression":
        return node.operator === "="
          ? this.of(node.right)
          : this.ofOperation(node.operator.slice(0, -1), node.left, node.right);
      case "ConditionalExpression":
        return this.of(node.consequent) | this.of(node.alternate);
      case "SequenceExpression":
        return this.of(node.expressions.at(-1));
      case "ChainExpression":
        return this.of(node.expression) | Kind.undefined;
      case "MemberExpression":
        return this.ofMember(node);
      case "CallExpression":
        return this.ofCall(node);
      case "NewExpression": {
        const path = globalPath(this.source, node.callee) ?? "";
        const made = path === "Date" ? Kind.builtinObject : (GLOBAL_RESULTS.get(path) ?? ANY);
        return made & PRIMITIVE ? ANY & ~PRIMITIVE : made;
      }
      case "TSNonNullExpression":
      case "TSSatisfiesExpression":
      case "TSAsExpression":
      case "TSTypeAssertion":
        return this.of(node.expression);
      default:
        return ANY;
    }
  }

  private ofUnary({ operator, argument }: NodeOf<"UnaryExpression">): number {
    switch (operator) {
      case "typeof":
        return Kind.string;
      case "void":
        return Kind.undefined;
      case "!":
      case "delete":
        return Kind.boolean;
      case "+":
        return Kind.number;
      default:
        return this.ofArithmetic(argument);
    }
  }

  // A BigInt comes only from operands that all may be one.
  private ofArithmetic(...operands: Node[]): number {
    const kinds = operands.map(operand => this.of(operand));
    if (kinds.includes(Kind.bigint)) return Kind.bigint;
    return kinds.every(each => each & Kind.bigint) ? NUMERIC : kinds.includes(0) ? 0 : Kind.number;
  }

  private ofOperation(operator: string, left: Node, right: Node): number {
    if (COMPARISONS.has(operator)) return Kind.boolean;
    if (operator === "&&") return (this.of(left) & PRIMITIVE) | this.of(right);
    if (operator === "||" || operator === "??") return (this.of(left) & ~NULLISH) | this.of(right);
    if (operator !== "+") return this.ofArithmetic(left, right);
    const second = this.of(right);
    const first = second === Kind.string ? second : this.of(left);
    if (first === Kind.string) return Kind.string;
    const both = first | second;
    if (first === 0 || second === 0) return 0;
    return (
      (isWithin(both, NUMERIC | Kind.boolean | NULLISH) ? Kind.number : Kind.string | Kind.number)
      | (first & second & Kind.bigint)
    );
  }

  private ofMember(member: NodeOf<"MemberExpression">): number {
    const name = staticName(member);
    if (name === "length") return this.isRedefined(name) ? ANY : Kind.number | Kind.undefined;
    if (/^(?:Math|Number)\.[A-Z_\d]+$/u.test(globalPath(this.source, member) ?? "")) return Kind.number;
    const isIndex = member.computed && isWithin(this.of(member.property), Kind.number | Kind.undefined);
    if (!isIndex) return this.ofEntry(member.object, name);
    return (
      (isWithin(this.of(member.object), Kind.string | NULLISH) ? Kind.string : this.ofElement(member.object))
      | Kind.undefined
    );
  }

  private ofEntry(object: Node, name: string | undefined): number {
    const value = entryOf(this.source, object, name);
    return value ? this.of(value) : ANY;
  }

  private ofElement(list: Node): number {
    if (list.type === "CallExpression") {
      const holdsStrings =
        globalPath(this.source, list.callee) === "Object.keys"
        || (staticName(list.callee) === "split" && !this.isRedefined("split"));
      return holdsStrings ? Kind.string : ANY;
    }
    const elements = elementsOf(this.source, list);
    return elements ? this.union(elements, element => this.of(element)) : ANY;
  }

  /** What a declarator in the head of a loop, or one with a value, gives its name. */
  private ofDeclarator({ init, parent: { parent: loop } }: NodeOf<"VariableDeclarator">): number {
    if (init) return this.of(init);
    return loop.type === "ForInStatement"
      ? Kind.string
      : loop.type === "ForOfStatement"
        ? this.ofElement(loop.right)
        : ANY;
  }

  /** Whether the file gives a built-in's name to something else, as in `{ length: new Distance(3) }` or `{ join() {} }`. */
  private isRedefined(name: string): boolean {
    return (
      name !== "toString"
      && propertyValues(this.source, name).some(value =>
        value.type === "Literal"
          ? typeof value.value !== "number"
          : isFunction(value)
            || /^(?:New|Object)Exp/u.test(value.type)
            || (value.type === "Identifier" && definesConversion(this.source)),
      )
    );
  }

  private ofCall(call: NodeOf<"CallExpression">): number {
    const callee = withoutChain(call.callee);
    const path = globalPath(this.source, callee) ?? "";
    const builtin = path.startsWith("Math.") ? Kind.number : GLOBAL_RESULTS.get(path);
    if (builtin) return builtin;
    if (callee.type !== "MemberExpression") {
      const target = localFunction(this.source, callee);
      return target ? this.estimate(target, () => this.ofResult(target)) : ANY;
    }
    const name = staticName(callee) ?? "";
    const receiver = this.of(callee.object) & ~NULLISH;
    if (receiver === 0) return 0;
    const results =
      receiver === Kind.string ? STRING_METHOD_RESULTS : receiver === Kind.array ? ARRAY_METHOD_RESULTS : undefined;
    if (results) return results.get(name) ?? METHOD_RESULTS.get(name) ?? ANY;
    if (this.isRedefined(name)) return ANY;
    return isRegExpReplace(call) ? Kind.string : (METHOD_RESULTS.get(name) ?? ANY);
  }

  private ofResult(target: FunctionNode): number {
    if (target.async || target.generator) return ANY;
    if (target.returnType) return kindsOfType(target.returnType);
    if (target.body.type !== "BlockStatement") return this.of(target.body);
    const atEnd = target.body.body.at(-1)?.type === "ReturnStatement" ? 0 : Kind.undefined;
    return atEnd | this.union(returnStatementsOf(this.source, target), ({ argument }) => this.of(argument));
  }

  private ofName(name: NodeOf<"Identifier">): number {
    if (isUndeclared(this.source, name)) return GLOBAL_VALUES.get(name.name) ?? ANY;
    const variable = variableOf(this.source, name)!;
    return this.estimate(variable, () => this.ofVariable(variable)) & guardedKinds(this.source, name, variable);
  }

  private ofVariable(variable: Variable): number {
    const declared = variable.identifiers[0];
    const annotated = kindsOfType(declared?.typeAnnotation);
    if (annotated !== ANY) return annotated | (declared.optional ? Kind.undefined : 0);
    if (!isPrivateVariable(this.source, variable)) return ANY;
    const initial = this.union(variable.defs, definition => {
      if (definition.type === "Parameter") return this.ofParameter(definition.node, definition.name);
      if (definition.type !== "Variable" || definition.parent.declare) return ANY;
      const { kind } = definition.parent;
      return kind === "var" || (kind === "let" && !definition.node.init) ? Kind.undefined : 0;
    });
    return initial === ANY
      ? ANY
      : initial | this.union(variable.references, each => (each.isWrite() ? this.ofWrite(each.identifier) : 0));
  }

  private ofParameter(owner: Node, name: Node): number {
    if (!isFunction(owner)) return ANY;
    const index = owner.params.findIndex(
      param => param === name || (param.type === "AssignmentPattern" && param.left === name),
    );
    const { parent } = owner;
    if (parent.type === "CallExpression" && parent.callee !== owner && !owner.id) {
      return this.ofCallbackParameter(parent, owner, index);
    }
    const calls = index < 0 || this.source.typeScript ? undefined : directCalls(this.source, owner);
    return calls ? this.union(calls, call => this.of(call.arguments[index])) : ANY;
  }

  private ofCallbackParameter(call: NodeOf<"CallExpression">, owner: FunctionNode, index: number): number {
    if (index === 0 && isRegExpReplace(call)) return Kind.string;
    const { callee } = call;
    if (
      callee.type !== "MemberExpression"
      || !/^(?:forEach|map|filter|some|every|find)$/u.test(staticName(callee) ?? "")
    ) {
      return ANY;
    }
    const list = callee.object;
    if (index === 0) return missesArray(owner) ? this.ofElement(list) : ANY;
    return index === 1 && isWithin(this.of(list), Kind.array | NULLISH) ? Kind.number : ANY;
  }

  private ofWrite(target: Node): number {
    const parent = target.parent!;
    switch (parent.type) {
      case "AssignmentExpression":
      case "UpdateExpression":
        return this.of(parent);
      case "AssignmentPattern":
        return isFunction(parent.parent) ? this.of(parent.right) : ANY;
      case "ForInStatement":
        return Kind.string;
      case "VariableDeclarator":
        return this.ofDeclarator(parent);
      case "ArrayPattern":
      case "Property": {
        const { parent: declarator } = parent.type === "Property" ? parent.parent : parent;
        if (declarator.type !== "VariableDeclarator" || !declarator.init) return ANY;
        return parent.type === "Property"
          ? this.ofEntry(declarator.init, staticName(parent))
          : this.ofElement(declarator.init) | Kind.undefined;
      }
      default:
        return ANY;
    }
  }
}

const inferenceOf = perFile(source => new Inference(source));

/** The kinds of value that an expression may have, as a set of `Kind` bits. `ANY` where nothing is known. */
export function kindsOf(source: SourceCode, node: Node): number {
  return inferenceOf(source).solve(node);
}

/** Whether the value is certain to be of these kinds, for example `isKnownAs(source, node, PRIMITIVE)`. */
export function isKnownAs(source: SourceCode, node: Node, kinds: number): boolean {
  return isWithin(kindsOf(source, node), kinds);
}
