import { groupBy } from "../../../engine/group-by.js";
import { type Node, contains } from "../../../engine/source/ast.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import { shownPath } from "../../../engine/workspace/locate.js";
import { machineMade } from "../../../engine/workspace/machine-made.js";
import type { PlannedChange } from "../../../engine/workspace/planned-change.js";
import type { ChangeGroup, CodemodResult, Note } from "../codemod.js";
import { checkResult, editedText } from "../guard.js";
import type { FileTree } from "../project/file-tree.js";
import { parseScript, unparsableNote } from "../project/script.js";
import { type Candidate, Refusal, candidatesIn } from "./candidate.js";
import { returnsValue } from "./inheritance.js";
import { type Obstacle, constructorUses, obstaclesTo } from "./obstacles.js";
import { type ClassPlan, planClass } from "./plan.js";
import { classEdits } from "./print.js";
import { type Place, Program, type Script } from "./program.js";

/** The code that a plan rewrites. */
const partsOf = ({ statement, absorbed, literal }: ClassPlan): Node[] => [
  statement,
  ...absorbed,
  ...(literal ? [literal.statement] : []),
];

/** Whether a plan does away with a use, as it does with `Parent.call(this)`. */
function settles(plan: ClassPlan, { script, node }: Place): boolean {
  if (script !== plan.script) return false;
  const { inheritance, literal } = plan;
  return inheritance
    ? contains(inheritance.link, node) || contains(inheritance.call.callee, node)
    : node.parent?.parent?.parent === literal?.statement && literal !== undefined;
}

/** Decides which constructors become classes. A parent can only if every function that inherits from it does. */
class Conversion {
  readonly plans = new Set<ClassPlan>();
  readonly notes: Note[] = [];
  private readonly obstacles = new Map<ClassPlan, Obstacle[]>();

  constructor(
    program: Program,
    chosen: ReadonlySet<string>,
    unreadable: Map<string, string>,
    private readonly tree: FileTree,
  ) {
    const candidates = program.scripts.flatMap(candidatesIn);
    for (const candidate of candidates.filter(({ script }) => chosen.has(script.path))) {
      try {
        const plan = planClass(program, candidate);
        const stranger = [...unreadable].find(([, text]) => text.includes(plan.name));
        if (stranger) throw new Refusal(`${shownPath(tree.cwd, stranger[0])} may use it, and does not parse`);
        const outer = [...this.plans].find(
          other => other.script === plan.script && partsOf(other).some(part => contains(part, plan.statement)),
        );
        if (outer) throw new Refusal(`it is inside ${outer.name}, and needs another run`);
        this.obstacles.set(plan, obstaclesTo(program, plan, constructorUses(program, plan)));
        this.plans.add(plan);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.note(candidate, error.message);
      }
    }
    for (const parent of candidates.filter(returnsValue)) {
      const uses = constructorUses(program, parent);
      for (const child of [...this.plans].filter(plan => plan.inheritance && uses.some(use => settles(plan, use)))) {
        this.refuse(
          child,
          `its parent ${parent.name} returns a value, which \`super\` would put in the place of \`this\``,
        );
      }
    }
  }

  /** The changes, once every plan that is left passes the checks. */
  settle(): Map<Script, PlannedChange> {
    for (;;) {
      const count = this.plans.size;
      for (const plan of this.plans) {
        const obstacle = this.obstacles.get(plan)!.find(each => !this.settlerOf(each));
        if (obstacle) this.refuse(plan, `${obstacle.reason} (${this.nameOf(obstacle)})`);
      }
      const changes = this.plans.size === count && this.verifiedChanges();
      if (changes && this.plans.size === count) return changes;
    }
  }

  /** The files of a parent and of its children change together or not at all. */
  grouped(changes: Map<Script, PlannedChange>): ChangeGroup[] {
    const families = new Map([...changes.keys()].map(script => [script, new Set([script])]));
    for (const plan of this.plans) {
      const members = [plan, ...this.obstacles.get(plan)!].flatMap(({ script }) => [...families.get(script)!]);
      const family = new Set(members);
      for (const script of family) families.set(script, family);
    }
    return [...new Set(families.values())].map(family => ({
      changes: [...family].map(script => changes.get(script)!),
      notes: [],
      counts: new Map([["converted to a class", [...this.plans].filter(({ script }) => family.has(script)).length]]),
    }));
  }

  private settlerOf(use: Place): ClassPlan | undefined {
    return [...this.plans].find(plan => settles(plan, use));
  }

  private verifiedChanges(): Map<Script, PlannedChange> {
    const changes = new Map<Script, PlannedChange>();
    for (const [script, plans] of groupBy(this.plans, plan => plan.script)) {
      const faultOf = (some: ClassPlan[]): string | undefined =>
        checkResult(script.source, script.path, some.flatMap(classEdits))[0]?.reason;
      const fault = faultOf(plans);
      if (fault) {
        this.refuse(
          plans.find((_, index) => faultOf(plans.slice(0, index + 1)))!,
          fault,
        );
      } else {
        changes.set(script, {
          path: script.path,
          before: this.tree.read(script.path)!,
          after: editedText(script.source, plans.flatMap(classEdits)),
        });
      }
    }
    return changes;
  }

  private nameOf({ script, node }: Place): string {
    return `${shownPath(this.tree.cwd, script.path)}:${script.source.lineOf(node.range[0])}`;
  }

  private refuse(plan: ClassPlan, reason: string): void {
    this.plans.delete(plan);
    this.note(plan, reason);
  }

  private note({ script, id, name }: Candidate, reason: string): void {
    this.notes.push({
      kind: "left",
      path: script.path,
      line: script.source.lineOf(id.range[0]),
      text: `${name} stays a function: ${reason}`,
    });
  }
}

/** Turns constructor functions and their prototypes into classes, where no file of the project could tell. */
export async function prototypeToClass(files: readonly string[], tree: FileTree): Promise<CodemodResult> {
  const chosen = new Set(files);
  const [scripts, failures]: [Script[], Note[]] = [[], []];
  const unreadable = new Map<string, string>();
  for (const path of await tree.scriptsAround(files)) {
    const text = tree.read(path) ?? "";
    if (!chosen.has(path) && machineMade(path, text)) continue;
    const source = parseScript(path, text);
    if (!(source instanceof ParseError)) scripts.push({ path, source });
    else if (unreadable.set(path, text) && chosen.has(path)) failures.push(unparsableNote(path, text, source));
  }
  const conversion = new Conversion(new Program(scripts, tree), chosen, unreadable, tree);
  return { groups: conversion.grouped(conversion.settle()), notes: [...failures, ...conversion.notes] };
}
