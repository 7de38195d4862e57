import type { Node, NodeOf } from "./ast.js";
import { staticName } from "./names.js";
import { perFile } from "./per-file.js";
import type { SourceCode } from "./source-code.js";

type Entry = NodeOf<"Property" | "MethodDefinition" | "PropertyDefinition">;

/** Like `staticName`, and "#name" for a private one. */
export function propertyName(node: Node): string | undefined {
  const key = node.type === "MemberExpression" ? node.property : "key" in node ? node.key : undefined;
  return key?.type === "PrivateIdentifier" ? `#${key.name}` : staticName(node);
}

function byName<Item extends Node>(items: Item[]): Map<string | undefined, Item[]> {
  const groups = new Map<string | undefined, Item[]>();
  for (const item of items) {
    const name = propertyName(item);
    if (!groups.get(name)?.push(item)) groups.set(name, [item]);
  }
  return groups;
}

const members = perFile(source => byName(source.nodesOfType("MemberExpression")));
const definitions = perFile(source =>
  byName([
    ...source.nodesOfType("Property"),
    ...source.nodesOfType("MethodDefinition"),
    ...source.nodesOfType("PropertyDefinition"),
  ]),
);

/** Every `x.name` in the file, whatever `x` is. */
export function membersNamed(source: SourceCode, name: string): readonly NodeOf<"MemberExpression">[] {
  return members(source).get(name) ?? [];
}

/** Every entry of that name in the file's objects, classes and destructuring patterns. */
export function entriesNamed(source: SourceCode, name: string): readonly Entry[] {
  return definitions(source).get(name) ?? [];
}

/** The values that the file gives to properties of that name, on any object. */
export function propertyValues(source: SourceCode, name: string): Node[] {
  return [
    ...entriesNamed(source, name).flatMap(({ parent, value }) =>
      value && parent.type !== "ObjectPattern" ? [value] : [],
    ),
    ...membersNamed(source, name).flatMap(member =>
      member.parent.type === "AssignmentExpression" && member.parent.left === member ? [member.parent.right] : [],
    ),
  ];
}

/** Whether the file gives anything a conversion of its own, as even an array or a function can have: `add.valueOf = () => total`. */
export const definesConversion = perFile(
  source =>
    propertyValues(source, "valueOf").length > 0
    || membersNamed(source, "toPrimitive").length > 0
    || source
      .nodesOfType("CallExpression")
      .some(({ arguments: [, name] }) => name?.type === "Literal" && name.value === "valueOf"),
);
