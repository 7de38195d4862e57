import type { Change } from "../fix/change.js";
import type { Fix } from "../fix/fix.js";
import type { Definition, Range, Reference, Variable } from "../source/ast.js";
import { globalsOf } from "../source/scopes.js";
import type { SourceCode } from "../source/source-code.js";
import { COMMONJS_WRAPPER_NAMES } from "./declarations.js";
import type { Fault } from "./fault.js";
import { checkHazards } from "./hazards.js";

const declared = ({ resolved }: Reference): Variable | undefined =>
  resolved && (resolved.defs.length > 0 || resolved.scope.type !== "global") ? resolved : undefined;
const declarationRange = ({ type, parent, name }: Definition): Range =>
  type === "Variable" ? [parent.range[0], name.range[1]] : name.range;

/** Compares what the names that no edit touched refer to, before and after. */
class Resolution {
  private readonly oldReferences = new Map<number, Reference>();
  private readonly verdicts = new Map<Variable, Variable>();

  constructor(
    before: SourceCode,
    private readonly after: SourceCode,
    private readonly change: Change,
  ) {
    for (const { references } of before.scopeManager.scopes) {
      for (const reference of references) this.oldReferences.set(reference.identifier.range[0], reference);
    }
  }

  faults(): Fault[] {
    const faults: Fault[] = [];
    const { map } = this.change;
    for (const { references } of this.after.scopeManager.scopes) {
      for (const reference of references) {
        const [start, end] = reference.identifier.range;
        if (map.wrote(start, end)) continue;
        const old = this.oldReferences.get(map.oldStart(start));
        if (old?.identifier.name !== reference.identifier.name) continue;
        const [was, is] = [declared(old), declared(reference)];
        if (was && is ? !this.isSame(was, is) : was !== is && !(was && this.isWrapperParameter(was))) {
          faults.push(this.faultFor(old, was, is));
        }
      }
    }
    return faults;
  }

  /** `var exports` at the top of a CommonJS file only repeats a parameter of Node's wrapper. */
  private isWrapperParameter({ name, scope, defs }: Variable): boolean {
    return (
      COMMONJS_WRAPPER_NAMES.has(name)
      && scope.type === "function"
      && scope.block.type === "Program"
      && defs.every(definition => definition.type === "Variable" && definition.parent.kind === "var")
    );
  }

  private isSame(was: Variable, is: Variable): boolean {
    if (this.verdicts.get(is) === was) return true;
    const same = this.compare(was, is);
    if (same) this.verdicts.set(is, was);
    return same;
  }

  private compare(was: Variable, is: Variable): boolean {
    const { map } = this.change;
    // `arguments` has no declaration, so its function stands in.
    if (was.defs.length === 0 || is.defs.length === 0) {
      const [oldEnd, newEnd] = [was.scope.block.range[1], is.scope.block.range[1]];
      return was.defs.length === is.defs.length && (map.newEnd(oldEnd) === newEnd || map.changes(oldEnd - 1, oldEnd));
    }
    const keptStarts = is.identifiers
      .filter(({ range }) => !map.wrote(range[0], range[1]))
      .map(({ range }) => map.oldStart(range[0]));
    // `let a; a = 1;` may become `const a = 1;`, where a use turns into the declaration.
    if (keptStarts.length > 0) {
      return keptStarts.some(
        start =>
          was.identifiers.some(({ range }) => range[0] === start) || this.oldReferences.get(start)?.resolved === was,
      );
    }
    // A declaration that a fix wrote stands for an old one only if that was rewritten too.
    return was.defs.some(definition => map.touches(...declarationRange(definition)));
  }

  private faultFor({ identifier }: Reference, was: Variable | undefined, is: Variable | undefined): Fault {
    const { change } = this;
    const places = [
      ...(is?.defs.map(definition => change.map.oldRange(declarationRange(definition))) ?? []),
      ...(was?.defs.map(declarationRange) ?? []),
    ];
    const near = (find: (range: Range) => Fix[]): Fix[] => [...new Set(places.flatMap(find))];
    const editing = near(range => change.fixesEditing(range));
    const suspects = editing.length > 0 ? editing : near(range => change.fixesAt(range));
    const { name, parent } = identifier;
    // In sloppy code, a function that is declared in a block is visible after it.
    const leaks = was?.defs[0]?.type === "FunctionName" && !was.scope.isStrict && was.scope !== was.scope.variableScope;
    const throws =
      !is
      && !leaks
      && !globalsOf(this.after.languageOptions).has(name)
      && !(parent.type === "UnaryExpression" && parent.operator === "typeof");
    const reason = is
      ? `\`${name}\` would refer to another declaration`
      : `\`${name}\` would no longer be declared where it is used`;
    return { check: "bindings", verdict: throws ? "broken" : "unsafe", name, reason, suspects };
  }
}

/** Untouched names keep their meaning. */
export function checkResolution(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  return new Resolution(before, after, change).faults();
}

/** Untouched names keep their meaning, and no use of a name newly throws. */
export function checkBindings(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  return [...checkResolution(before, after, change), ...checkHazards(before, after, change)];
}
