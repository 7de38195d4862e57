import type { NodeOf } from "../../../engine/source/ast.js";
import { type PartnerContext, partnerOptions } from "./partners.js";

export type Declaration = NodeOf<"VariableDeclaration">;
export type Declarator = NodeOf<"VariableDeclarator">;

export type Grouping = "always" | "never" | "consecutive";
export type OneVarOption =
  | Grouping
  | ({ separateRequires?: boolean } & {
      [Key in "var" | "let" | "const" | "using" | "awaitUsing" | "initialized" | "uninitialized"]?: Grouping;
    });

/** What `one-var` asks of declarators of one kind, with or without an initializer. */
export function groupingOf(option: OneVarOption, kind: string, initialized: boolean): Grouping | undefined {
  if (typeof option === "string") return option;
  return (
    option[initialized ? "initialized" : "uninitialized"]
    ?? option[kind === "await using" ? "awaitUsing" : (kind as "var")]
  );
}

/** Whether these declarators may not share a declaration of this kind. */
export function mustStandAlone(option: OneVarOption, kind: string, declarators: readonly Declarator[]): boolean {
  return declarators.length > 1 && declarators.some(({ init }) => groupingOf(option, kind, Boolean(init)) === "never");
}

/** Whether `one-var` is on and would split the declaration once it has any of these kinds. */
export function wouldBeSplit(context: PartnerContext, declaration: Declaration, kinds: readonly string[]): boolean {
  const option =
    declaration.declarations.length > 1
    && (partnerOptions(context, "one-var", declaration)?.[0] as OneVarOption | undefined);
  return option ? [...new Set(kinds)].every(kind => mustStandAlone(option, kind, declaration.declarations)) : false;
}
