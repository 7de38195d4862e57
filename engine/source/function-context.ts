import { type FunctionNode, type Node, isFunction } from "./ast.js";
import { perFile } from "./per-file.js";
import type { SourceCode } from "./source-code.js";

/** The functions that see the same `this` as any of `uses`: the arrows around it, and the first function that is not one. */
function functionsAround(uses: Node[]): Set<Node> {
  const found = new Set<Node>();
  for (const use of uses) {
    for (let node = use.parent; node && !found.has(node); node = node.parent) {
      if (!isFunction(node)) continue;
      found.add(node);
      if (node.type !== "ArrowFunctionExpression") break;
    }
  }
  return found;
}

const thisUsers = perFile(source =>
  functionsAround([
    ...source.nodesOfType("ThisExpression"),
    ...source.nodesOfType("JSXIdentifier").filter(({ name }) => name === "this"),
  ]),
);
const superUsers = perFile(source => functionsAround(source.nodesOfType("Super")));
const newTargetUsers = perFile(source =>
  functionsAround(source.nodesOfType("MetaProperty").filter(({ meta }) => meta.name === "new")),
);
const argumentsUsers = perFile(source =>
  functionsAround(
    source.nodesOfType("Identifier").filter(node => node.name === "arguments" && isArgumentsObject(source, node)),
  ),
);

function isArgumentsObject(source: SourceCode, name: Node): boolean {
  const reference = source.getScope(name).references.find(({ identifier }) => identifier === name);
  // `var arguments` starts out as the object too.
  return reference !== undefined && !reference.resolved?.defs.some(({ type }) => type === "Parameter");
}

export const usesThis = (source: SourceCode, target: FunctionNode): boolean => thisUsers(source).has(target);
export const usesSuper = (source: SourceCode, target: FunctionNode): boolean => superUsers(source).has(target);
export const usesNewTarget = (source: SourceCode, target: FunctionNode): boolean => newTargetUsers(source).has(target);
export const usesArguments = (source: SourceCode, target: FunctionNode): boolean => argumentsUsers(source).has(target);

/** Only a plain function in sloppy code may repeat a parameter's name. */
export function repeatsParameter({ params }: FunctionNode): boolean {
  return new Set(params.map(param => (param.type === "Identifier" ? param.name : param))).size < params.length;
}
