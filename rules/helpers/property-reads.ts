import type { Node } from "../../engine/source/ast.js";
import { staticName } from "../../engine/source/names.js";
import { membersNamed } from "../../engine/source/properties.js";
import type { SourceCode } from "../../engine/source/source-code.js";

const lastNameOf = (node: Node): string | undefined => (node.type === "Identifier" ? node.name : staticName(node));

/** The name of the variable or property that a value is put in. */
function holderName({ parent }: Node): string | undefined {
  if (parent?.type === "VariableDeclarator") return lastNameOf(parent.id);
  if (parent?.type === "AssignmentExpression" || parent?.type === "AssignmentPattern") return lastNameOf(parent.left);
  return parent?.type === "Property" || parent?.type === "PropertyDefinition" ? staticName(parent) : undefined;
}

/** Whether the file reads that property of `value`, directly or through the name that holds it. */
export function isPropertyRead(source: SourceCode, value: Node, property: string): boolean {
  const holder = holderName(value);
  return membersNamed(source, property)
    .some(({ object }) => object === value || (holder !== undefined && lastNameOf(object) === holder));
}

/** Why respelling a regular expression may show, if it may. */
export function patternTextRisk(source: SourceCode, regex: Node): string | false {
  const { type } = regex.parent!;
  const isRead = type === "BinaryExpression" || type === "TemplateLiteral"
    || ["source", "toString"].some(name => isPropertyRead(source, regex, name));
  return isRead && "the text of this pattern is read, and it would change";
}
