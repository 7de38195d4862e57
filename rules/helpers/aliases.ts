import type { Node, NodeOf } from "../../engine/source/ast.js";
import { staticName, variableOf, withoutChain } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { globalPath } from "./calls.js";

/** The built-in that a variable is declared as and keeps, after `const pow = Math.pow` or `const { pow } = Math`. */
function declaredPath(source: SourceCode, identifier: NodeOf<"Identifier">): string | undefined {
  const variable = variableOf(source, identifier);
  if (variable?.defs.length !== 1 || variable.references.some(reference => reference.isWrite() && !reference.init)) {
    return undefined;
  }
  const [{ type, node, name }] = variable.defs;
  const path = type === "Variable" && node.init ? globalPath(source, node.init) : undefined;
  if (!path || type !== "Variable" || node.id === name) return path;
  const { parent } = name;
  return parent.type === "Property" && parent.parent === node.id ? `${path}.${staticName(parent)}` : undefined;
}

/** As `globalPath`, but also through a variable that stands for the built-in or for its owner. */
export function aliasedPath(source: SourceCode, node: Node): string | undefined {
  const direct = globalPath(source, node);
  if (direct) return direct;
  const inner = withoutChain(node);
  if (inner.type === "Identifier") return declaredPath(source, inner);
  if (inner.type !== "MemberExpression" || inner.object.type !== "Identifier") return undefined;
  const owner = declaredPath(source, inner.object);
  return owner && `${owner}.${staticName(inner)}`;
}
