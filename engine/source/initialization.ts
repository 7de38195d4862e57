import { type Node, type Range, type Reference, type Variable, closest, contains, isLoop } from "./ast.js";
import { Callers } from "./run-order/callers.js";
import { Events, calleeOf, runnerOf, timeOf } from "./run-order/events.js";
import { kindOfCall } from "./run-order/known-calls.js";
import { Timeline } from "./run-order/timeline.js";
import { perFile } from "./per-file.js";
import type { SourceCode } from "./source-code.js";

/** A use of a variable that may run before its declaration has. */
export interface EarlyUse {
  readonly reference: Reference;
  /** Under `let` or `const` it must throw, as opposed to might. */
  readonly certain: boolean;
  /** The text shows the way to it, as opposed to a function that is merely within reach of some call. */
  readonly evident: boolean;
  /** The code, in the declaring function itself, that is the use or may first lead to it. */
  readonly trigger: Node;
  readonly reason: string;
}

interface Analysis {
  readonly events: Events;
  readonly callers: Callers;
  readonly timelines: Map<Node, Timeline>;
  readonly firstJumps: Map<Node, Node | undefined>;
}

const analysisOf = perFile((source): Analysis => {
  const events = new Events(source);
  return { events, callers: new Callers(source, events), timelines: new Map(), firstJumps: new Map() };
});

function starterOf(source: SourceCode, owner: Node, runner: Node, offset: number): Node | undefined {
  const { events, timelines } = analysisOf(source);
  if (!timelines.has(owner)) timelines.set(owner, new Timeline(source, events, owner));
  return timelines.get(owner)!.starterOf(runner, offset);
}

/** Whether the reference is evaluated at all: a type or `export { name }` is not. */
export function isEvaluated(reference: Reference): boolean {
  let { parent } = reference.identifier as Node;
  while (parent?.type === "TSQualifiedName") parent = parent.parent;
  return reference.isValueReference !== false && parent?.type !== "TSTypeQuery" && parent?.type !== "ExportSpecifier";
}

const isPatternPart = ({ type }: Node): boolean =>
  type.endsWith("Pattern") || type === "Property" || type === "RestElement";

/** The declarator, assignment or class that gives `name` its value. */
export function binderOf(name: Node): Node {
  return closest(name.parent, node => !isPatternPart(node))!;
}

/** Where `name` has its value. Defaults in a pattern run after the value it takes apart, so `late` is text above `offset` that runs after it. */
function initializationOf(name: Node, binder: Node): { offset: number; late?: Range } {
  const loop = binder.parent?.parent;
  const isLoopHead =
    (loop?.type === "ForInStatement" || loop?.type === "ForOfStatement") && loop.left === binder.parent;
  const offset = (isLoopHead ? loop.right : binder).range[1];
  if (binder === name.parent) return { offset };
  const pattern = closest(name, node => node.parent === binder)!;
  return {
    offset,
    late: [(name.parent!.type === "AssignmentPattern" ? name.parent! : name).range[1], pattern.range[1]],
  };
}

/** Whether a function around the reference exists before `offset`, by its place or by hoisting. */
function existsBefore({ from }: Reference, owner: Node, offset: number): boolean {
  let outermost = from.variableScope.block as Node;
  for (
    let scope = from.variableScope.upper?.variableScope;
    scope && scope.block !== owner && scope.upper;
    scope = scope.upper.variableScope
  ) {
    outermost = scope.block;
  }
  return outermost.type === "FunctionDeclaration" || outermost.range[0] < offset;
}

function leaves(event: Node, block: Node, owner: Node): boolean {
  if (event.type !== "BreakStatement" && event.type !== "ContinueStatement") {
    return (
      /^(?:Throw|Call|New)/u.test(event.type)
      && closest(block, node => node === owner || node.type === "TryStatement") !== owner
    );
  }
  const target = closest(event, node =>
    event.label
      ? node.type === "LabeledStatement" && node.label.name === event.label.name
      : isLoop(node) || (node.type === "SwitchStatement" && event.type === "BreakStatement"),
  );
  return target !== undefined && contains(target, block);
}

/** A jump or a caught error that skips the declaration, which leaves the name without a value for good. */
function jumpOver(source: SourceCode, binder: Node, owner: Node): Node | undefined {
  const block = closest(binder, ({ type }) => type === "BlockStatement" || type === "SwitchStatement");
  if (!block || block.parent === owner) return undefined;
  const { events, firstJumps } = analysisOf(source);
  if (!firstJumps.has(block)) {
    firstJumps.set(
      block,
      events.within(owner, block).find(event => leaves(event, block, owner)),
    );
  }
  const jump = firstJumps.get(block);
  return jump && jump.range[1] <= binder.range[1] ? jump : undefined;
}

function titleOf(source: SourceCode, starter: Node): string {
  if (starter.type !== "CallExpression" && starter.type !== "NewExpression") {
    return `the code on line ${source.lineOf(timeOf(starter))}`;
  }
  if (kindOfCall(source, starter) === "loads") return `a circular require on line ${source.lineOf(starter.range[0])}`;
  const callee = source.getText(calleeOf(starter));
  return /^[\w$.]{1,40}$/u.test(callee)
    ? `${starter.type === "NewExpression" ? "new " : ""}${callee}()`
    : `the call on line ${source.lineOf(starter.range[0])}`;
}

function useThroughCall(
  source: SourceCode,
  reference: Reference,
  name: Node,
  owner: Node,
  offset: number,
): EarlyUse | undefined {
  const { identifier } = reference;
  const runner = runnerOf(identifier);
  const binder = binderOf(name);
  const trigger =
    starterOf(source, owner, runner, offset)
    ?? (contains(binder, identifier) ? undefined : jumpOver(source, binder, owner));
  if (!trigger) return undefined;
  const caller = analysisOf(source).callers.leadingTo(identifier, owner, offset);
  const action = `${caller ? "is" : "may be"} ${reference.isRead() ? "read" : "assigned"} ${caller ? "by" : "through"}`;
  const reason = `\`${identifier.name}\` ${action} ${titleOf(source, caller?.call ?? trigger)} before this line runs`;
  return { reference, certain: caller?.always ?? false, evident: caller !== undefined, trigger, reason };
}

/** Those of the references that may run before the declaration or assignment of the identifier `name` has. */
export function usesBefore(source: SourceCode, name: Node, references: readonly Reference[]): EarlyUse[] {
  const binder = binderOf(name);
  const { offset, late } = initializationOf(name, binder);
  const uses: EarlyUse[] = [];
  const owner = runnerOf(binder);
  const statement = binder.parent!;
  const ownCase = statement.parent?.type === "SwitchCase" ? statement.parent : undefined;
  for (const reference of references) {
    const { identifier, from } = reference;
    if (identifier === name) continue;
    const start = identifier.range[0];
    const isAbove = start < offset && !(late && late[0] <= start && start < late[1]);
    const inOtherCase = ownCase !== undefined && start >= ownCase.range[1];
    const isNested = from.variableScope.block !== owner;
    if (!(isAbove || inOtherCase || (isNested && existsBefore(reference, owner, offset))) || !isEvaluated(reference)) {
      continue;
    }

    if (isNested && runnerOf(identifier) !== owner && !inOtherCase) {
      const use = useThroughCall(source, reference, name, owner, offset);
      if (use) uses.push(use);
    } else if (isAbove || inOtherCase) {
      const place = inOtherCase
        ? "in a `case` that can be entered without its declaration"
        : start < name.range[0]
          ? "above its declaration"
          : "in its own initializer";
      uses.push({
        reference,
        certain: isAbove,
        evident: true,
        trigger: identifier,
        reason: `\`${identifier.name}\` is used ${place}`,
      });
    }
  }
  return uses;
}

/** The uses of a `let`, a `const` or a class that may run before its declaration has. */
export function earlyUses(source: SourceCode, { defs: [definition], references, scope }: Variable): EarlyUse[] {
  const { node, parent } = definition;
  const follows = ({ init, from, identifier }: Reference): boolean =>
    init === true || (from.variableScope === scope.variableScope && identifier.range[0] >= node.range[1]);
  // Most variables are used only further down their own function. A `case` or a loop's head can still come first.
  const isInBlock = parent?.parent?.type === "BlockStatement" || parent?.parent?.type === "Program";
  if (references.length === 0 || (isInBlock && references.every(follows))) return [];
  if (definition.type === "Variable") {
    return definition.parent.declare ? [] : usesBefore(source, definition.name, references);
  }
  if (definition.type !== "ClassName" || definition.node.declare) return [];
  // Inside its body a class has a name of its own, which is ready before any of that code runs.
  const bodyStart = definition.node.body.range[0];
  return usesBefore(
    source,
    definition.name,
    scope.type === "class" ? references.filter(({ identifier }) => identifier.range[0] < bodyStart) : references,
  );
}
