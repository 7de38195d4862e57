import { isInStatementList } from "../../../engine/fix/adjacency.js";
import type { Node, NodeOf, Reference, Variable } from "../../../engine/source/ast.js";
import { binderOf } from "../../../engine/source/initialization.js";
import { variableOf } from "../../../engine/source/names.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { Declarator } from "./one-var-style.js";

export type Assignment = NodeOf<"AssignmentExpression">;

/** A `let` that is given a value once. */
export interface Candidate {
  readonly variable: Variable;
  readonly write: Reference;
  readonly binder: Declarator | Assignment;
  readonly isReadFirst: boolean;
}

/** The identifiers and members that a pattern assigns to. */
export function targetsOf(pattern: Node | null): Node[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case "ObjectPattern":
      return pattern.properties.flatMap(targetsOf);
    case "ArrayPattern":
      return pattern.elements.flatMap(targetsOf);
    case "Property":
      return targetsOf(pattern.value);
    case "AssignmentPattern":
      return targetsOf(pattern.left);
    case "RestElement":
      return targetsOf(pattern.argument);
    default:
      return [pattern!];
  }
}

/** Whether the assignment could be read as a declaration in the variable's own block. */
function couldDeclare(source: SourceCode, { left, parent }: Assignment, { scope }: Variable): boolean {
  if (parent.type !== "ExpressionStatement" || !isInStatementList(parent)) return false;
  return (
    left.type === "Identifier"
    || targetsOf(left).every(target => {
      if (target.type !== "Identifier") return false;
      // ESLint, whose reports these are, looks at the outermost names alone.
      if (target.parent !== left && (target.parent.type !== "Property" || target.parent.parent !== left)) return true;
      const other = variableOf(source, target);
      return !other || (other.scope === scope && other.defs[0]?.type !== "Parameter");
    })
  );
}

/** For a `var` that is to become a `let`, pass the scope that it will have. */
export function candidateOf(source: SourceCode, variable: Variable, scope = variable.scope): Candidate | undefined {
  if (variable.eslintExported) return undefined;
  let write: Reference | undefined;
  let isReadFirst = false;
  for (const reference of variable.references) {
    if (!reference.isWrite()) isReadFirst ||= !write;
    else if (write && write.identifier !== reference.identifier) return undefined;
    else write = reference;
  }
  if (write?.from !== scope) return undefined;
  const binder = binderOf(write.identifier);
  const fits =
    binder.type === "VariableDeclarator"
    || (binder.type === "AssignmentExpression" && couldDeclare(source, binder, variable));
  return fits ? { variable, write, binder, isReadFirst } : undefined;
}
