import { type Node, type NodeOf, closest, isLoop } from "../ast.js";
import { isUndeclared } from "../names.js";
import { definesConversion, membersNamed } from "../properties.js";
import type { SourceCode } from "../source-code.js";
import { type Events, type Invocation, argumentsOf, calleeOf, keyOf, timeOf, unwrapped } from "./events.js";
import { CALLED, type Holder, Holders, OPENED, UNTOUCHED, type Value } from "./holders.js";
import { kindOfCall } from "./known-calls.js";

type Demand = [value: Value, reach: number];

function convertedOperands(source: SourceCode, { operator, left, right }: NodeOf<"BinaryExpression">): Node[] {
  if (operator === "instanceof") return membersNamed(source, "hasInstance").length > 0 ? [right] : [];
  return operator === "in" ? [left] : operator === "===" || operator === "!==" ? [] : [left, right];
}

const givesUpControl = (event: Node): boolean =>
  /^(?:Return|Throw|Await|Yield)/u.test(event.type) || (event.type === "ForOfStatement" && event.await);

/**
 * Follows one function's own code from its start, and notes where each function inside it may first run.
 * It errs towards "may run", goes only as far as it is asked, and visits each function once.
 */
export class Timeline {
  private readonly holders: Holders;
  private readonly starts = new Map<Node, Node>();
  private readonly work: Demand[] = [];
  /** What any call may run, what a file that requires this one may run, and what may run once the owner ends or pauses. */
  private readonly waiting = { call: [] as Demand[], require: [] as Demand[], exit: [] as Demand[] };
  private next = 0;

  constructor(
    private readonly source: SourceCode,
    private readonly events: Events,
    private readonly owner: Node,
  ) {
    this.holders = new Holders(source, owner);
  }

  /** The owner's event that may first run `runner`, if one takes effect by `offset`. */
  starterOf(runner: Node, offset: number): Node | undefined {
    const own = this.events.of(this.owner);
    for (; this.next < own.length && timeOf(own[this.next]) <= offset; this.next++) {
      const event = own[this.next];
      this.follow(event, this.owner);
      do {
        // What runs while the owner is away may itself defer more.
        if (givesUpControl(event)) this.release("call", "require", "exit");
        while (this.work.length > 0) this.reach(...this.work.pop()!, event);
      } while (givesUpControl(event) && Object.values(this.waiting).some(({ length }) => length > 0));
    }
    const starter = this.starts.get(runner);
    return starter && timeOf(starter) <= offset ? starter : undefined;
  }

  private demand(values: Value[], reach: number, list = this.work): void {
    for (const value of values) list.push([value, reach]);
  }

  private open(expressions: Node[], list?: Demand[]): void {
    for (const node of expressions) this.demand(this.holders.valuesOf(node), OPENED, list);
  }

  private release(...moments: (keyof Timeline["waiting"])[]): void {
    for (const moment of moments) {
      const waiting = this.waiting[moment];
      if (waiting.length > 0) for (const demand of waiting.splice(0)) this.work.push(demand);
    }
  }

  private reach({ holder, inside }: Value, wanted: number, starter: Node): void {
    const [before, reach] = [holder.reach, inside ? OPENED : wanted];
    if (before >= reach) return;
    holder.reach = reach;
    for (const { value, isPart } of holder.contents) if (!isPart || reach === OPENED) this.work.push([value, reach]);
    const { runner } = holder;
    if (!runner || before !== UNTOUCHED) return;
    this.starts.set(runner, starter);
    for (const event of this.events.of(runner)) this.follow(event, runner);
    this.put(holder, this.holders.implicitResultOf(runner), true);
    this.release("call");
  }

  private put(holder: Holder, values: Value[], isPart: boolean): void {
    for (const value of values) holder.contents.push({ value, isPart });
    // Code that has used the holder before may use it again.
    if (holder.reach === OPENED || (holder.reach === CALLED && !isPart)) {
      this.demand(values, holder.reach, this.waiting.call);
    }
    if (holder.seenBy) this.demand(values, OPENED, this.waiting.exit);
    if (holder.seenBy === "importer") this.demand(values, OPENED, this.waiting.require);
  }

  private store(target: Node, values: Value[], asPart = false): void {
    const place = unwrapped(target);
    if (values.length === 0) return;
    if (place.type.endsWith("Pattern") || place.type === "RestElement" || place.type === "Property") {
      const parts =
        place.type === "Property"
          ? [place.value]
          : place.type === "AssignmentPattern"
            ? [place.left]
            : this.source.childrenOf(place);
      for (const part of parts) {
        this.store(
          part,
          values.map(({ holder }) => ({ holder, inside: true })),
        );
      }
      return;
    }
    const isHandler = place.type === "MemberExpression" && /^on[a-z]+$/u.test(keyOf(place) ?? "");
    for (const { holder } of this.holders.valuesOf(place)) {
      this.put(holder, values, asPart || place.type !== "Identifier");
      if (holder.seenBy === "anyone" && !isHandler) this.demand(values, OPENED, this.waiting.call);
    }
  }

  private assign(target: Node, value: Node | null, event: Node): void {
    if (!value) return;
    const values = this.holders.valuesOf(value);
    this.store(target, values);
    if (target.type === "ArrayPattern" || (target.type === "ObjectPattern" && this.events.accessorNames.size > 0)) {
      this.demand(values, OPENED);
    }
    // After `proto = Shape.prototype`, what is stored in `proto` is in `Shape` too.
    const origin = value.type === "AssignmentExpression" ? value.left : value;
    if (target.type === "Identifier" && /^(?:Identifier|MemberExpression|ThisExpression)$/u.test(origin.type)) {
      for (const { holder } of this.holders.valuesOf(origin)) this.put(holder, this.holders.valuesOf(target), true);
    }
    // In a loop, a call above the assignment also comes after it.
    if (this.waiting.call.length > 0 && closest(event, node => node === this.owner || isLoop(node)) !== this.owner) {
      this.release("call");
    }
  }

  private call(call: Invocation): void {
    const kind = kindOfCall(this.source, call);
    if (kind === "keeps" || kind === "merges") this.convert(this.convertedBy(call));
    if (kind === "keeps") return;
    if (kind === "loads") return this.release("require");
    const given = argumentsOf(call);
    if (kind === "merges") {
      const merged = given.slice(1).flatMap(node => this.holders.valuesOf(node));
      return given[0] && this.store(given[0], merged, true);
    }
    if (kind === "defers") return this.open(given, this.waiting.exit);
    const callee = calleeOf(call);
    const isIndirect =
      callee.type === "MemberExpression"
      && /^(?:call|apply)$/u.test(keyOf(callee) ?? "")
      && callee.object.type === "FunctionExpression";
    this.demand(
      this.holders.valuesOf(isIndirect ? callee.object : callee),
      call.type === "NewExpression" ? OPENED : CALLED,
    );
    this.open(given);
    this.release("call");
  }

  /** The arguments that a built-in may convert, iterate or copy with their getters, as in `Math.abs(money)`. */
  private convertedBy(call: Invocation): Node[] {
    const callee = calleeOf(call);
    const names = this.events.hasHooks ? argumentsOf(call).filter(({ type }) => type === "Identifier") : [];
    if (callee.type !== "MemberExpression" || this.source.getText(callee.object) === "Math") return names;
    return keyOf(callee) === "assign" && this.events.accessorNames.size > 0 ? names : [];
  }

  private read(member: NodeOf<"MemberExpression">): void {
    const { accessorNames } = this.events;
    const name = keyOf(member);
    if (member.computed) this.convert([member.property]);
    const isAssigned = member.parent.type === "AssignmentExpression" && member.parent.left === member;
    if (name === undefined ? accessorNames.size > 0 && !isAssigned : accessorNames.has(name)) {
      this.demand(this.holders.valuesOf(member), OPENED);
    }
  }

  private leave(
    event: NodeOf<"ReturnStatement" | "ThrowStatement" | "AwaitExpression" | "YieldExpression">,
    runner: Node,
  ): void {
    const values = this.holders.valuesOf(event.argument);
    if (runner !== this.owner && event.type === "ReturnStatement") {
      return this.put(this.holders.ofRunner(runner), values, true);
    }
    this.demand(values, OPENED);
  }

  /** `toString`, `valueOf`, iterators and accessors run without a call. */
  private convert(operands: Node[]): void {
    for (const operand of operands) {
      // `"v" + api.version` would count as running all of `api`, so a member is followed only where a `valueOf` is about.
      const isFollowed =
        operand.type === "MemberExpression"
          ? definesConversion(this.source)
          : /^(?:Identifier|ObjectExpression|ArrayExpression)$/u.test(operand.type);
      if (isFollowed) this.demand(this.holders.valuesOf(operand), OPENED);
    }
  }

  private follow(event: Node, runner: Node): void {
    switch (event.type) {
      case "CallExpression":
      case "NewExpression":
      case "TaggedTemplateExpression":
        return this.call(event);
      case "VariableDeclarator":
        return this.assign(event.id, event.init, event);
      case "UnaryExpression":
      case "UpdateExpression":
        return this.convert([event.argument]);
      // A getter of the global object.
      case "Identifier":
        return isUndeclared(this.source, event) ? this.release("call") : undefined;
      case "AssignmentExpression":
        if (!/^[&|?]{2}=$|^=$/u.test(event.operator)) this.convert([event.left, event.right]);
        return this.assign(event.left, event.right, event);
      case "AssignmentPattern":
        return this.assign(event.left, event.right, event);
      case "ReturnStatement":
      case "ThrowStatement":
      case "AwaitExpression":
      case "YieldExpression":
        return this.leave(event, runner);
      case "BinaryExpression":
        return this.convert(convertedOperands(this.source, event));
      case "TemplateLiteral":
        return this.convert(event.expressions);
      case "SpreadElement":
        return event.parent.type === "ObjectExpression" && this.events.accessorNames.size === 0
          ? undefined
          : this.convert([event.argument]);
      case "MemberExpression":
        return this.read(event);
      case "Decorator":
        return this.demand(this.holders.valuesOf(event.expression), OPENED);
      case "ForOfStatement":
        return this.demand(this.holders.valuesOf(event.right), OPENED);
      case "FunctionDeclaration":
        // In sloppy code a function declared in a block can be called from outside it, by a name that no scope knows.
        if (event.parent.parent !== runner && event.parent !== runner && !this.source.getScope(event.parent).isStrict) {
          this.demand(this.holders.valuesOf(event), OPENED, this.waiting.call);
        }
    }
  }
}
