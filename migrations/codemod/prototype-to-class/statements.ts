import type { Node, NodeOf } from "../../../engine/source/ast.js";
import { staticName, variableOf } from "../../../engine/source/names.js";
import type { SourceCode } from "../../../engine/source/source-code.js";

/** What a statement does to a constructor. */
export type Role =
  | {
      readonly kind: "member";
      readonly key: NodeOf<"MemberExpression">;
      readonly value: Node;
      readonly isStatic: boolean;
    }
  | {
      readonly kind: "inherits";
      readonly parent: Node;
      readonly keepsConstructor: boolean;
      readonly replacesPrototype: boolean;
    }
  | { readonly kind: "literal"; readonly object: NodeOf<"ObjectExpression"> }
  | { readonly kind: "constructor" };

/** `Foo` in `Foo.prototype`. */
export function ownerOfPrototype(node: Node | undefined): Node | undefined {
  return node?.type === "MemberExpression" && staticName(node) === "prototype" ? node.object : undefined;
}

/** Node's `util.inherits`, or the package that copies it; not a function of the project's own. */
function isInherits(source: SourceCode, callee: Node): boolean {
  const root = callee.type === "MemberExpression" ? callee.object : callee;
  const definition = root.type === "Identifier" ? variableOf(source, root)?.defs[0] : undefined;
  const origin = source.getText(
    definition ? (definition.type === "ImportBinding" ? definition.parent : definition.node) : root,
  );
  return (
    /inherits\W*$/u.test(source.getText(callee))
    && /(?:require\(|from )["'](?:(?:node:)?util|inherits)["']/u.test(origin)
  );
}

function roleOfCall(
  source: SourceCode,
  { callee, arguments: [child, base] }: NodeOf<"CallExpression">,
  name: string,
): Role | undefined {
  const childText = base && source.getText(child);
  const parent =
    childText === name && isInherits(source, callee)
      ? base
      : childText === `${name}.prototype` && source.getText(callee) === "Object.setPrototypeOf"
        ? ownerOfPrototype(base)
        : undefined;
  return parent && { kind: "inherits", parent, keepsConstructor: true, replacesPrototype: false };
}

function roleOfPrototype(source: SourceCode, value: Node, name: string): Role | undefined {
  if (value.type === "ObjectExpression") return { kind: "literal", object: value };
  if (value.type !== "CallExpression" || source.getText(value.callee) !== "Object.create") return undefined;
  const [base, descriptors] = value.arguments;
  const parent = ownerOfPrototype(base);
  const only =
    descriptors?.type === "ObjectExpression" && descriptors.properties.length === 1
      ? descriptors.properties[0]
      : undefined;
  const keepsConstructor =
    only?.type === "Property"
    && staticName(only) === "constructor"
    && only.value.type === "ObjectExpression"
    && only.value.properties.some(
      entry => entry.type === "Property" && staticName(entry) === "value" && source.getText(entry.value) === name,
    );
  return parent && (!descriptors || keepsConstructor)
    ? { kind: "inherits", parent, keepsConstructor, replacesPrototype: true }
    : undefined;
}

/** What a statement beside the constructor `name` adds to it, if that is all it does. */
export function roleOf(source: SourceCode, statement: Node, name: string): Role | undefined {
  const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  if (expression?.type === "CallExpression") return roleOfCall(source, expression, name);
  if (
    expression?.type !== "AssignmentExpression"
    || expression.operator !== "="
    || expression.left.type !== "MemberExpression"
  ) {
    return undefined;
  }
  const { left: key, right: value } = expression;
  const isNamed = (node: Node | undefined): boolean => node?.type === "Identifier" && node.name === name;
  if (isNamed(ownerOfPrototype(key))) return roleOfPrototype(source, value, name);
  if (isNamed(key.object)) return { kind: "member", key, value, isStatic: true };
  if (!isNamed(ownerOfPrototype(key.object))) return undefined;
  if (staticName(key) === "constructor" && isNamed(value)) return { kind: "constructor" };
  const parent = staticName(key) === "__proto__" && ownerOfPrototype(value);
  return parent
    ? { kind: "inherits", parent, keepsConstructor: true, replacesPrototype: false }
    : { kind: "member", key, value, isStatic: false };
}
