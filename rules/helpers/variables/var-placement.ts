import {
  type Node,
  type NodeOf,
  type Reference,
  type Variable,
  closest,
  contains,
  isFunction,
  isLoop,
} from "../../../engine/source/ast.js";
import { type EarlyUse, binderOf, isEvaluated, usesBefore } from "../../../engine/source/initialization.js";
import { isRunner } from "../../../engine/source/run-order/events.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { isLoopHead } from "./declarator-layout.js";
import { assignsBeforeReading } from "./definite-assignment.js";
import type { Declarator } from "./one-var-style.js";
import { statementOf } from "./rewrite-declaration.js";

/** A place where the variable is declared or used. */
interface Mention {
  /** Its name, or the function, `catch` or `with` around the name that stands for it in the declaring function's own code. */
  readonly node: Node;
  readonly declares?: NodeOf<"Identifier">;
  readonly reference?: Reference;
  readonly captured?: boolean;
}

/** Where one `let` goes: in the place of the `var` of `name`, or on a new line above the statement `above`. */
export type Placement = {
  readonly container: Node;
  readonly references: Reference[];
  readonly names: NodeOf<"Identifier">[];
} & (
  | { readonly name: NodeOf<"Identifier">; readonly doubt?: string; readonly above?: undefined }
  | { readonly above: Node; readonly name?: undefined }
);

export const declaratorOf = (name: Node): Declarator => binderOf(name) as Declarator;

/** What must be `let` as a whole or not at all: a loop's head, or one declarator with its pattern. */
export function unitOf(name: Node): Node {
  const declarator = declaratorOf(name);
  return isLoopHead(declarator.parent) ? declarator.parent : declarator;
}

const statementsOf = (container: Node): Node[] =>
  container.type === "SwitchCase" ? container.consequent : (container as NodeOf<"BlockStatement">).body;
const isLexical = (node: Node): boolean =>
  node.type === "VariableDeclaration" ? node.kind !== "var" : node.type.endsWith("Declaration");

/** Finds the narrowest blocks in which a `let` behaves as one `var` did. */
export class Placer {
  private readonly top: Node;
  private readonly mentions: Mention[];

  /** `barred` holds the units that cannot become `let` where they are. `watchers` may use the variable unseen, as `eval` does. */
  constructor(
    private readonly source: SourceCode,
    private readonly variable: Variable,
    private readonly barred: ReadonlySet<Node>,
    watchers: Node[],
  ) {
    const { block } = variable.scope;
    this.top = isFunction(block) || block.type === "TSModuleDeclaration" ? block.body! : block;
    const names = variable.defs
      .filter(({ type }) => type === "Variable")
      .map(({ name }) => name as NodeOf<"Identifier">);
    this.mentions = [
      ...names.map((name): Mention => ({ node: this.outsideShadows(name), declares: name })),
      ...variable.references.map(reference => this.mentionOf(reference)),
      ...watchers.map(node => ({ node: this.outermostRunner(node) ?? node, captured: true })),
    ].sort((a, b) => a.node.range[0] - b.node.range[0]);
  }

  /** In `catch (e) { var e = 1; }` and in a `with`, the initializer assigns to something else, so the `let` must go outside. */
  private outsideShadows(name: NodeOf<"Identifier">): Node {
    let outer: Node = name;
    for (let node: Node = name; node !== this.top; node = node.parent!) {
      const shadows =
        node.type === "CatchClause"
        && this.source.getDeclaredVariables(node).some(parameter => parameter.name === name.name);
      if (shadows || node.type === "WithStatement") outer = node;
    }
    return outer;
  }

  private outermostRunner(inner: Node): Node | undefined {
    let runner: Node | undefined;
    for (let node: Node | undefined = inner; node && node !== this.top; node = node.parent) {
      if (isRunner(node) || node.type === "StaticBlock") runner = node;
    }
    return runner;
  }

  private mentionOf(reference: Reference): Mention {
    const runner =
      reference.from.variableScope === this.variable.scope ? undefined : this.outermostRunner(reference.identifier);
    return { node: runner ?? reference.identifier, reference, captured: runner !== undefined };
  }

  place(): Placement[] {
    const { mentions, top } = this;
    const common = this.containerOf(mentions);
    const apart = this.placeApart(common, mentions);
    if (apart) return apart;
    for (let container = common; ; container = this.containerAround(container)) {
      const placement = this.placeIn(container, mentions, container === top || this.runsOnce(container));
      if (placement) return [placement];
    }
  }

  /** A `case` counts if braces can be put around its body. */
  private isContainer(node: Node, child: Node): boolean {
    if (node.type === "SwitchCase") return child !== node.test && !node.consequent.some(isLexical);
    return node === this.top || node.type === "BlockStatement" || node.type.startsWith("For");
  }

  private containerAround(inner: Node): Node {
    let child = inner;
    while (!this.isContainer(child.parent!, child)) child = child.parent!;
    return child.parent!;
  }

  private containerOf(mentions: Mention[]): Node {
    const last = mentions[mentions.length - 1].node;
    let container = this.containerAround(mentions[0].node);
    while (container !== this.top && !contains(container, last)) container = this.containerAround(container);
    return container;
  }

  private runsOnce(container: Node): boolean {
    return closest(container.parent, node => node === this.top || isLoop(node)) === this.top;
  }

  /** One `let` for each inner block, if none of them sees a value from another. */
  private placeApart(common: Node, mentions: Mention[]): Placement[] | undefined {
    if (this.variable.defs.length < 2) return undefined;
    const groups = new Map<Node, Mention[]>();
    for (const mention of mentions) {
      let outermost: Node | undefined;
      for (
        let container = this.containerAround(mention.node);
        container !== common;
        container = this.containerAround(container)
      ) {
        outermost = container;
      }
      if (!outermost || mention.captured) return undefined;
      if (!groups.has(outermost)) groups.set(outermost, []);
      groups.get(outermost)!.push(mention);
    }
    const placements: Placement[] = [];
    for (const group of groups.values()) {
      if (!group.some(({ declares }) => declares)) return undefined;
      const container = this.containerOf(group);
      const apart = this.placeApart(container, group);
      const whole = apart ? undefined : this.placeIn(container, group, false);
      if (!apart && !whole) return undefined;
      for (const placement of apart ?? [whole!]) placements.push(placement);
    }
    return placements;
  }

  /** Unless it `isOnlyRun`, the container starts each time with a fresh variable, where the `var` had its last value. */
  private placeIn(container: Node, mentions: Mention[], isOnlyRun: boolean): Placement | undefined {
    const references = mentions.map(({ reference }) => reference).filter(reference => reference !== undefined);
    const names = mentions.map(({ declares }) => declares).filter(name => name !== undefined);
    const isCaptured = mentions.some(({ captured }) => captured);
    const isHead = container.type.startsWith("For");
    if (isCaptured && (!isOnlyRun || isHead)) return undefined;
    if (!isOnlyRun && !assignsBeforeReading(container, references.filter(isEvaluated))) return undefined;

    const [name] = names;
    const first = mentions.find(({ declares }) => declares)!;
    const early = usesBefore(this.source, name, references);
    const canStay =
      first.node === name
      && statementOf(declaratorOf(name).parent).parent === container
      && isHead === isLoopHead(declaratorOf(name).parent)
      && !this.barred.has(unitOf(name));
    if (canStay && (early.length === 0 || this.isBetterInPlace(name, early, references))) {
      return { container, references, names, name, doubt: early[0]?.reason };
    }
    if (isHead) return undefined;

    const offset = early.reduce((least, { trigger }) => Math.min(least, trigger.range[0]), first.node.range[0]);
    return { container, references, names, above: this.statementAt(container, offset) };
  }

  /** Parting `var a = f();` from its value is not worth it for a call that merely might come back, so a person decides. */
  private isBetterInPlace(name: Node, early: EarlyUse[], references: Reference[]): boolean {
    return (
      Boolean(declaratorOf(name).init)
      && !early.some(({ evident }) => evident)
      && references.every(reference => reference.identifier === name || !reference.isWrite())
    );
  }

  private statementAt(container: Node, offset: number): Node {
    const statements = statementsOf(container);
    let [low, high] = [0, statements.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (statements[middle].range[1] <= offset) low = middle + 1;
      else high = middle;
    }
    return statements[low];
  }
}
