import type { Node, NodeOf } from "../../../engine/source/ast.js";
import { staticName } from "../../../engine/source/names.js";
import type { Load } from "../project/loads.js";
import { isWritten } from "../project/sloppy.js";
import { type ParsedFile, isConstant, memberOn } from "./module-file.js";
import { isIdentifierName } from "./names.js";

/** How a file takes in what a `require` gives. */
export interface Binding {
  /** The statement or declarator that an import can replace whole. */
  readonly holder?: NodeOf<"ExpressionStatement" | "VariableDeclarator">;
  /** `lib` in `const lib = require("lib")`. */
  readonly local?: string;
  /** Exported and local names, in `const { a, b: c } = require("lib")` and `const a = require("lib").a`. */
  readonly picks?: readonly (readonly [exported: string, local: string])[];
  /** The exports that are read; undefined where the object itself is needed. */
  readonly reads?: readonly string[];
  /** A property of the object is assigned to. */
  readonly mutates: boolean;
}

function picksOf(pattern: Node): Binding["picks"] {
  if (pattern.type !== "ObjectPattern") return undefined;
  const picks = pattern.properties.map(entry =>
    entry.type === "Property" && entry.value.type === "Identifier" ? [staticName(entry), entry.value.name] : [],
  );
  return picks.every(([exported]) => isIdentifierName(exported)) ? (picks as [string, string][]) : undefined;
}

function readsThrough(use: Node): readonly string[] | undefined {
  const member = memberOn(use);
  const name = member && !isWritten(member) ? staticName(member) : undefined;
  if (name !== undefined) return [name];
  return use.parent?.type === "VariableDeclarator" ? picksOf(use.parent.id)?.map(([exported]) => exported) : undefined;
}

function usage(uses: readonly Node[]): Pick<Binding, "reads" | "mutates"> {
  const reads = uses.map(readsThrough);
  return {
    reads: reads.every(Boolean) ? (reads as string[][]).flat() : undefined,
    mutates: uses.some(use => memberOn(use) && isWritten(use.parent!)),
  };
}

export function bindingOf({ source }: ParsedFile, { node }: Load): Binding {
  const member = memberOn(node);
  const holder = (member ?? node).parent!;
  if (!member && holder.type === "ExpressionStatement") return { holder, reads: [], mutates: false };
  const variables = holder.type === "VariableDeclarator" ? source.getDeclaredVariables(holder) : [];
  if (holder.type !== "VariableDeclarator" || !variables.every(isConstant)) return usage([node]);
  const { id } = holder;
  if (!member && id.type === "Identifier") {
    return {
      holder,
      local: id.name,
      ...usage(variables[0].references.filter(({ init }) => !init).map(({ identifier }) => identifier)),
    };
  }
  const name = member && staticName(member);
  const picks = !member
    ? picksOf(id)
    : id.type === "Identifier" && isIdentifierName(name)
      ? [[name, id.name] as const]
      : undefined;
  return { ...(picks && { holder, picks }), ...usage([node]) };
}
