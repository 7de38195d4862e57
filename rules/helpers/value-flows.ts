import { groupBy } from "../../engine/group-by.js";
import { type Node, closest, isFunction } from "../../engine/source/ast.js";
import { staticName, staticString, variableOf, withoutChain } from "../../engine/source/names.js";
import { perFile } from "../../engine/source/per-file.js";
import { membersNamed, propertyName } from "../../engine/source/properties.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import type { Call } from "./calls.js";
import { soleValue } from "./local-functions.js";

/** Built-in and customary names of functions that do nothing with a callback but call it. */
const PLAIN_CALLERS = new Set([
  "forEach",
  "map",
  "flatMap",
  "filter",
  "reduce",
  "reduceRight",
  "some",
  "every",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
  "sort",
  "toSorted",
  "replace",
  "replaceAll",
  "then",
  "catch",
  "finally",
  "Promise",
  "setTimeout",
  "setInterval",
  "setImmediate",
  "nextTick",
  "queueMicrotask",
  "requestAnimationFrame",
  "addEventListener",
  "on",
  "once",
]);

/** The last name in a call's callee: "map" for `list.map(f)`. */
export function calleeName(call: Call): string {
  const callee = withoutChain(call.callee);
  return (callee.type === "Identifier" ? callee.name : staticName(callee)) ?? "";
}

export const isPlainCaller = (call: Call): boolean => PLAIN_CALLERS.has(calleeName(call));

export function argumentsGivenBy(mention: Node): readonly Node[] {
  const { parent } = mention;
  if (parent?.type === "CallExpression" || parent?.type === "NewExpression") {
    return parent.callee === mention ? parent.arguments : [];
  }
  const isIndirect = parent?.type === "MemberExpression" && /^(?:call|bind)$/u.test(staticName(parent) ?? "");
  return isIndirect ? argumentsGivenBy(parent).slice(1) : [];
}

/** What `holder[key] = value` and `holder.push(value)` put into a container. */
export function valuesStoredIn(holder: Node): readonly Node[] {
  // In `(table[key] ||= []).push(value)` the container is the assignment.
  const member = (
    holder.parent?.type === "AssignmentExpression" && holder.parent.left === holder ? holder.parent : holder
  ).parent;
  if (member?.type !== "MemberExpression" || member.property === holder) return [];
  const use = member.parent;
  if (use.type === "AssignmentExpression" && use.left === member) return [use.right];
  return use.type === "CallExpression" && /^(?:push|unshift|add|set)$/u.test(staticName(member) ?? "")
    ? use.arguments
    : [];
}

/** The arrays whose elements a call passes as arguments: `f(...list)`, `f.apply(null, list)` and `list.map(f)`. */
export function listsGivenBy(mention: Node): readonly Node[] {
  const { parent } = mention;
  if (parent?.type === "MemberExpression" && staticName(parent) === "apply") return argumentsGivenBy(parent).slice(1);
  if (parent?.type === "CallExpression" && parent.callee !== mention) {
    return parent.callee.type === "MemberExpression" && isPlainCaller(parent) ? [parent.callee.object] : [];
  }
  return argumentsGivenBy(mention).flatMap(argument => (argument.type === "SpreadElement" ? [argument.argument] : []));
}

/** What a table is given under keys that the text does not show: `table[key] = value` and `{ [key]: value }`. */
export function valuesUnderUnknownKeys(source: SourceCode, object: Node): Node[] {
  const variable = object.type === "Identifier" ? variableOf(source, object) : undefined;
  const table = variable && soleValue(variable);
  // Any other object is likely the target of an `extend`, through which all of the file would pass.
  if (!variable || table?.type !== "ObjectExpression") return [];
  return [
    ...variable.references
      .map(({ identifier }) => identifier)
      .filter(({ parent }) => propertyName(parent) === undefined)
      .flatMap(valuesStoredIn),
    ...table.properties.flatMap(entry =>
      entry.type === "Property" && staticName(entry) === undefined ? [entry.value] : [],
    ),
  ];
}

/** The calls of `Object.defineProperty`, by the name that they define. */
export const descriptorsOf: (source: SourceCode) => ReadonlyMap<string | undefined, Call[]> = perFile(source =>
  groupBy(
    membersNamed(source, "defineProperty")
      .map(({ parent }) => parent)
      .filter(call => call.type === "CallExpression"),
    ({ arguments: [, name] }) => name && staticString(name),
  ),
);

export const yieldsOf = perFile(source =>
  groupBy(source.nodesOfType("YieldExpression"), node => closest(node, isFunction)),
);

/** The promise in `promise.then(mention)`. */
export function promisesGivenTo(mention: Node): readonly Node[] {
  const { parent } = mention;
  if (parent?.type !== "CallExpression" || parent.arguments[0] !== mention) return [];
  return parent.callee.type === "MemberExpression" && calleeName(parent) === "then" ? [parent.callee.object] : [];
}

/** What the function in `new Promise(executor)` passes to its `resolve`. */
export function resolutionsOf(source: SourceCode, executor: Node | undefined): readonly Node[] {
  const resolve = isFunction(executor) ? executor.params[0] : undefined;
  const variable = resolve?.type === "Identifier" ? variableOf(source, resolve) : undefined;
  return variable?.references.flatMap(({ identifier }) => argumentsGivenBy(identifier)) ?? [];
}
