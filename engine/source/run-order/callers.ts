import { type Node, type Variable, closest, isFunction } from "../ast.js";
import { findVariable } from "../scopes.js";
import type { SourceCode } from "../source-code.js";
import { type Events, type Invocation, calleeOf, isWrapper, keyOf, runnerOf } from "./events.js";

/** A call in the text that leads to a use. With `always`, the use cannot be avoided once the call is made. */
export interface Caller {
  readonly call: Invocation;
  readonly always: boolean;
}

const CALLS_BACK_AT_ONCE = /^(?:each|every|filter|find|findIndex|flatMap|forEach|map|reduce|replace|some|sort)$/u;
const BRANCHES = /^(?:If|Conditional|Logical|Switch|Try|For|While|DoWhile|Chain|AssignmentPattern|Labeled)/u;

const isInvocation = (node: Node): node is Invocation => /^(?:Call|New|TaggedTemplate)Expression$/u.test(node.type);

/** The call that runs the value of `node`: `node()`, `node.call()` or `list.forEach(node)`. */
function callerAt(node: Node, always: boolean): Caller[] {
  while (isWrapper(node.parent!)) node = node.parent;
  const parent = node.parent!;
  if (parent.type === "MemberExpression" && parent.object === node && /^(?:call|apply)$/u.test(keyOf(parent) ?? "")) {
    return callerAt(parent, always);
  }
  if (!isInvocation(parent)) return [];
  const callee = calleeOf(parent);
  if (callee.range[0] >= node.range[0] && callee.range[1] <= node.range[1]) return [{ call: parent, always }];
  return callee.type === "MemberExpression" && CALLS_BACK_AT_ONCE.test(keyOf(callee) ?? "")
    ? [{ call: parent, always: false }]
    : [];
}

/** Traces a use back through the calls that name each function on the way. */
export class Callers {
  private methodCalls?: Map<string | undefined, Caller[]>;

  constructor(
    private readonly source: SourceCode,
    private readonly events: Events,
  ) {}

  /** A call in the owner's own code, ending by `offset`, that leads to `use`. */
  leadingTo(use: Node, owner: Node, offset: number): Caller | undefined {
    const pending: [Node, boolean][] = [[use, true]];
    const seen = new Set<Node>();
    for (const [node, always] of pending) {
      const runner = runnerOf(node);
      if (seen.has(runner) || !runner.parent) continue;
      seen.add(runner);
      for (const caller of this.of(runner)) {
        const unavoidable = always && caller.always && this.alwaysReaches(runner, node);
        if (runnerOf(caller.call) !== owner) pending.push([caller.call, unavoidable]);
        else if (caller.call.range[1] <= offset) return { call: caller.call, always: unavoidable };
      }
    }
    return undefined;
  }

  private alwaysReaches(runner: Node, node: Node): boolean {
    return (
      isFunction(runner)
      && !runner.async
      && !runner.generator
      && closest(node, around => around === runner || BRANCHES.test(around.type)) === runner
      && !this.events
        .of(runner)
        .some(
          ({ type, range }) => range[1] <= node.range[0] && (type === "ReturnStatement" || type === "ThrowStatement"),
        )
    );
  }

  private of(runner: Node): Caller[] {
    const parent = runner.parent!;
    if (runner.type === "FunctionDeclaration") return this.ofDeclaration(runner);
    if (parent.type === "VariableDeclarator") return this.ofName(parent.id);
    if (parent.type === "AssignmentExpression") {
      return parent.left.type === "Identifier" ? this.ofName(parent.left) : this.ofMethod(keyOf(parent.left));
    }
    if (parent.type === "ClassBody" || (parent.type === "MethodDefinition" && parent.kind === "constructor")) {
      return this.ofDeclaration(closest(parent, ({ type }) => type === "ClassBody")!.parent!);
    }
    return "key" in parent ? this.ofMethod(keyOf(parent)) : callerAt(runner, true);
  }

  private ofDeclaration(node: Node): Caller[] {
    return "id" in node && node.id ? this.ofVariable(this.source.getDeclaredVariables(node)[0]) : [];
  }

  private ofName(name: Node): Caller[] {
    return name.type === "Identifier" ? this.ofVariable(findVariable(this.source.getScope(name), name.name)) : [];
  }

  private ofVariable(variable: Variable | undefined): Caller[] {
    if (!variable) return [];
    const isFixed =
      variable.defs.length === 1 && variable.references.every(reference => reference.init || !reference.isWrite());
    return variable.references.flatMap(({ identifier }) => callerAt(identifier, isFixed));
  }

  private ofMethod(name: string | undefined): Caller[] {
    if (!this.methodCalls) {
      this.methodCalls = new Map();
      for (const member of this.source.nodesOfType("MemberExpression")) {
        const calls = this.methodCalls.get(keyOf(member)) ?? [];
        calls.push(...callerAt(member, false));
        this.methodCalls.set(keyOf(member), calls);
      }
    }
    return (name !== undefined && this.methodCalls.get(name)) || [];
  }
}
