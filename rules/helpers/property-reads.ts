import type { Node } from "../../engine/source/ast.js";
import { staticName } from "../../engine/source/names.js";
import { perFile } from "../../engine/source/per-file.js";
import { entriesNamed, membersNamed } from "../../engine/source/properties.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { valuesReaching } from "./value-origins.js";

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
  return membersNamed(source, property).some(
    ({ object }) => object === value || (holder !== undefined && lastNameOf(object) === holder),
  );
}

/** The expressions and patterns whose property of that name the file reads or tests for. */
export function ownersOf(source: SourceCode, property: string): Node[] {
  const patterns = entriesNamed(source, property)
    .map(({ parent }): Node => parent)
    .filter(({ type }) => type === "ObjectPattern");
  const tests = source
    .nodesOfType("Literal")
    .filter(({ value }) => value === property)
    .map(({ parent }) => parent);
  return [
    ...membersNamed(source, property).map(({ object }) => object),
    ...patterns.map(pattern => (pattern.parent?.type === "VariableDeclarator" && pattern.parent.init) || pattern),
    ...tests.flatMap(test => {
      if (test.type === "BinaryExpression") return test.operator === "in" ? [test.right] : [];
      return test.type === "CallExpression" && test.callee.type === "MemberExpression"
        ? [test.callee.object, test.arguments[0]]
        : [];
    }),
  ];
}

function turnsIntoText(source: SourceCode, { parent }: Node): boolean {
  if (parent?.type === "CallExpression") return /^(?:String|console\.\w+)$/u.test(source.getText(parent.callee));
  return parent?.type === "TemplateLiteral" || (parent?.type === "BinaryExpression" && parent.operator === "+");
}

/** Whether the file prints `value` or makes a string of it, directly or through the variable that holds it. */
export function isShown(source: SourceCode, value: Node): boolean {
  const references =
    value.parent?.type === "VariableDeclarator"
      ? source.getDeclaredVariables(value.parent).flatMap(each => each.references)
      : [];
  return [value, ...references.map(({ identifier }) => identifier)].some(use => turnsIntoText(source, use));
}

const readAsSource = perFile(source => valuesReaching(source, ownersOf(source, "source")));

/** Why respelling a regular expression may show, if it may. */
export function patternTextRisk(source: SourceCode, regex: Node): string | false {
  const isRead =
    isShown(source, regex)
    || readAsSource(source).has(regex)
    || ["source", "toString"].some(name => isPropertyRead(source, regex, name));
  return isRead && "the text of this pattern is read, and it would change";
}
