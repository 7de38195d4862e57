import { type FunctionNode, type Node, type Variable, closest, contains, isFunction } from "../../engine/source/ast.js";
import { variableOf, withoutChain } from "../../engine/source/names.js";
import { perFile } from "../../engine/source/per-file.js";
import { membersNamed, propertyName, propertyValues } from "../../engine/source/properties.js";
import type { SourceCode } from "../../engine/source/source-code.js";

const usesOf = (variable: Variable | undefined): Node[] =>
  variable?.references.map(({ identifier }) => identifier) ?? [];

/** What a callee may be, as far as declarations and property names tell. */
export function candidatesFor(source: SourceCode, callee: Node): readonly (Node | null)[] {
  if (callee.type === "MemberExpression") return propertyValues(source, propertyName(callee) ?? "");
  if (callee.type !== "Identifier") return [callee];
  return (
    variableOf(source, callee)?.defs.map(({ node }) => (node.type === "VariableDeclarator" ? node.init : node)) ?? []
  );
}

/** The uses of a variable or a property that is given a value. */
function usesOfPlace(source: SourceCode, place: Node): readonly Node[] {
  if (place.type === "Identifier") return usesOf(variableOf(source, place));
  const name = propertyName(place);
  return name === undefined ? [] : membersNamed(source, name);
}

/** The uses of a function's or a class's own name, and of the place where it is put. */
function usesOfHolders(source: SourceCode, value: Node): readonly Node[] {
  const parent = value.parent!;
  const own =
    (isFunction(value) || value.type.startsWith("Class")) && "id" in value && value.id
      ? usesOf(source.getDeclaredVariables(value)[0])
      : [];
  if (parent.type === "VariableDeclarator" && parent.init === value) return [...own, ...usesOfPlace(source, parent.id)];
  if (parent.type === "AssignmentExpression" && parent.right === value) {
    return [...own, ...usesOfPlace(source, parent.left)];
  }
  return "value" in parent && parent.value === value ? [...own, ...usesOfPlace(source, parent)] : own;
}

function callsOf(source: SourceCode, target: Node | undefined): Node[] {
  const callees = target ? [target, ...usesOfHolders(source, target)] : [];
  return callees.flatMap(callee =>
    callee.parent?.type === "CallExpression" && callee.parent.callee === callee ? [callee.parent] : [],
  );
}

/** Where a value goes next, other than into a name: to a parameter, to the caller, or from a constructor to its class. */
function onwardFrom(source: SourceCode, value: Node): readonly Node[] {
  const parent = value.parent!;
  switch (parent.type) {
    case "MethodDefinition":
      return parent.kind === "constructor" ? [parent.parent.parent] : [];
    case "ClassDeclaration":
    case "ClassExpression":
      return [parent, ...source.nodesOfType("Super").filter(node => contains(parent, node))];
    case "ReturnStatement":
      return callsOf(source, closest(parent, isFunction));
    case "ArrowFunctionExpression":
      return parent.body === value ? callsOf(source, parent) : [];
    case "CallExpression": {
      const index = (parent.arguments as Node[]).indexOf(value);
      return (index < 0 ? [] : candidatesFor(source, withoutChain(parent.callee))).flatMap(target =>
        isFunction(target) && target.params[index]?.type === "Identifier"
          ? usesOfPlace(source, target.params[index])
          : [],
      );
    }
    default:
      return [];
  }
}

/** How many names and calls a function is followed through. Properties are told apart by name alone, so each step adds strangers. */
const MAX_STEPS = 3;
const known = perFile(() => new Map<Node, Node[]>());

/** The expressions in the file that may stand for a function. */
export function mentionsOf(source: SourceCode, target: FunctionNode): Node[] {
  if (known(source).has(target)) return known(source).get(target)!;
  const steps = new Map<Node, number>([[target, 0]]);
  for (const [value, step] of steps) {
    const isHeir = value.type.startsWith("Class");
    for (const next of step < MAX_STEPS || isHeir
      ? [...usesOfHolders(source, value), ...onwardFrom(source, value)]
      : []) {
      if (!steps.has(next)) steps.set(next, isHeir ? 0 : step + 1);
    }
  }
  known(source).set(target, [...steps.keys()]);
  return known(source).get(target)!;
}
