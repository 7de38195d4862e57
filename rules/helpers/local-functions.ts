import {
  type FunctionNode,
  type Node,
  type NodeOf,
  type Scope,
  type Variable,
  closest,
  isFunction,
} from "../../engine/source/ast.js";
import { variableOf } from "../../engine/source/names.js";
import { perFile } from "../../engine/source/per-file.js";
import type { SourceCode } from "../../engine/source/source-code.js";

/** The scopes whose names a direct `eval` or a `with` can reach. */
const openScopes = perFile((source): Set<Scope> => {
  const evals = source
    .nodesOfType("CallExpression")
    .filter(({ callee }) => callee.type === "Identifier" && callee.name === "eval");
  const scopes = new Set<Scope>();
  for (const node of [...evals, ...source.nodesOfType("WithStatement")]) {
    for (let scope: Scope | null = source.getScope(node); scope; scope = scope.upper) scopes.add(scope);
  }
  return scopes;
});

/** Whether the variable's references show every write to it. Another script, `eval` or `arguments[0] = x` can write unseen. */
export function isPrivateVariable(source: SourceCode, { scope, defs }: Variable): boolean {
  const [definition] = defs;
  if (!definition || openScopes(source).has(scope)) return false;
  if (definition.type === "Parameter") return scope.isStrict || !scope.set.get("arguments")?.references.length;
  return scope.type !== "global" || (definition.type === "Variable" && definition.parent.kind === "const");
}

/** The one expression or function declaration that gives a variable its value, if there is only one. */
export function soleValue({ defs, references }: Variable): Node | undefined {
  if (defs.length !== 1 || references.some(reference => reference.isWrite() && !reference.init)) return undefined;
  const [{ type, node, name }] = defs;
  if (type === "FunctionName") return node;
  return type === "Variable" && node.id === name ? (node.init ?? undefined) : undefined;
}

/** The function that `node` is, or that it is certain to name. */
export function localFunction(source: SourceCode, node: Node): FunctionNode | undefined {
  if (node.type !== "Identifier") return isFunction(node) ? node : undefined;
  const variable = variableOf(source, node);
  const value = variable && isPrivateVariable(source, variable) ? soleValue(variable) : undefined;
  return isFunction(value) ? value : undefined;
}

/** Every call of a function, where it is only ever called by name and with no spread. */
export function directCalls(source: SourceCode, target: FunctionNode): NodeOf<"CallExpression">[] | undefined {
  const { parent } = target;
  const isDeclared = target.type === "FunctionDeclaration";
  if (!isDeclared && (target.id || parent.type !== "VariableDeclarator")) return undefined;
  const [variable] = source.getDeclaredVariables(isDeclared ? target : parent);
  if (
    !variable
    || (isDeclared ? parent : parent.parent!.parent!).type.startsWith("Export")
    || variable.scope.type === "global"
  ) {
    return undefined;
  }
  // In sloppy code, a function declared in a block is seen outside it too.
  if (isDeclared && !variable.scope.isStrict && variable.scope !== variable.scope.variableScope) return undefined;
  if (!isPrivateVariable(source, variable) || soleValue(variable) !== target) return undefined;
  const calls: NodeOf<"CallExpression">[] = [];
  for (const { identifier, init } of variable.references) {
    const call = identifier.parent;
    if (init) continue;
    if (
      call.type !== "CallExpression"
      || call.callee !== identifier
      || call.arguments.some(({ type }) => type === "SpreadElement")
    ) {
      return undefined;
    }
    calls.push(call);
  }
  return calls.length > 0 ? calls : undefined;
}

const returnsByFunction = perFile(source => {
  const returns = new Map<Node | undefined, NodeOf<"ReturnStatement">[]>();
  for (const statement of source.nodesOfType("ReturnStatement")) {
    const owner = closest(statement, isFunction);
    if (!returns.get(owner)?.push(statement)) returns.set(owner, [statement]);
  }
  return returns;
});

export function returnStatementsOf(source: SourceCode, target: FunctionNode): readonly NodeOf<"ReturnStatement">[] {
  return returnsByFunction(source).get(target) ?? [];
}
