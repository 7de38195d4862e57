import { type Node, type NodeOf, type Variable, closest, contains, isFunction } from "../../../engine/source/ast.js";
import { staticName } from "../../../engine/source/names.js";
import { perFile } from "../../../engine/source/per-file.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { COMMONJS_WRAPPER_NAMES } from "../../../engine/verify/declarations.js";
import { dynamicSites } from "../../../engine/verify/dynamic-scope.js";
import { declaratorOf } from "./var-placement.js";

const sitesOf = perFile(dynamicSites);

/** The last `eval` or `with` that can see the variable. */
export function watcherOf(source: SourceCode, { scope, name }: Variable): Node | undefined {
  return sitesOf(source).findLast(
    site => contains(scope.block, site) && (site.type !== "WithStatement" || source.getText(site.body).includes(name)),
  );
}

export function watchedReason(source: SourceCode, variable: Variable): string | undefined {
  const site = watcherOf(source, variable);
  return (
    site
    && `\`${site.type === "WithStatement" ? "with" : "eval"}\` on line ${source.lineOf(site.range[0])} can see \`${variable.name}\``
  );
}

export const globalReason = ({ scope, name }: Variable): string | undefined =>
  scope.type === "global" ? `\`${name}\` is a global, which other scripts may use` : undefined;

function isWrapperName(source: SourceCode, { name, scope }: Variable): boolean {
  return (
    COMMONJS_WRAPPER_NAMES.has(name)
    && scope.block === source.ast
    && source.ast.sourceType !== "module"
    && !source.typeScript
  );
}

/** Whether the name is there without its `var`, so that assignments are all it needs. */
export function isDeclaredAnyway(source: SourceCode, variable: Variable): boolean {
  return (
    isWrapperName(source, variable) || variable.defs.some(({ type }) => type === "Parameter" || type === "FunctionName")
  );
}

const globalProperties = perFile(
  source =>
    new Set(
      source
        .nodesOfType("MemberExpression")
        .filter(({ object }) =>
          object.type === "Identifier"
            ? /^(?:window|self|globalThis|global)$/u.test(object.name)
            : object.type === "ThisExpression" && !closest(object, isFunction),
        )
        .map(staticName),
    ),
);

/** Sloppy functions that are declared in a block, by name. Each also assigns to a `var` of its name. */
const blockFunctions = perFile(source => {
  const found = new Map<string, NodeOf<"FunctionDeclaration">[]>();
  for (const node of source.nodesOfType("FunctionDeclaration")) {
    if (
      !node.id
      || node.parent.type === "Program"
      || isFunction(node.parent.parent)
      || source.getScope(node.parent).isStrict
    ) {
      continue;
    }
    found.set(node.id.name, [...(found.get(node.id.name) ?? []), node]);
  }
  return found;
});

function globalRefusal(source: SourceCode, { name, references, identifiers }: Variable): string | undefined {
  if (globalProperties(source).has(name)) return `\`${name}\` is also used as a property of the global object`;
  const firstValue = declaratorOf(identifiers[0]);
  const isShared = references.some(
    reference =>
      reference.isRead() && reference.from.type === "global" && reference.identifier.range[0] < firstValue.range[1],
  );
  return isShared ? `\`${name}\` may already have a value from another script` : undefined;
}

/** Why the variable has to stay a `var`. */
export function refusalOf(source: SourceCode, variable: Variable): string | undefined {
  const { name, scope, defs, references } = variable;
  if (name === "let" || name === "arguments" || (name === "undefined" && scope.type === "global")) {
    return `a \`let\` cannot take the place of \`var ${name}\``;
  }
  if (name === "async" && defs.some(({ parent }) => parent?.parent?.type === "ForOfStatement")) {
    return "`for (async of …)` needs its declaration";
  }
  if (
    blockFunctions(source)
      .get(name)
      ?.some(node => source.getScope(node.parent).variableScope === scope)
  ) {
    return `a function declared in a block also sets \`${name}\``;
  }
  if (isWrapperName(source, variable) && scope.type === "global") {
    return `\`${name}\` would clash with Node's own if this script is loaded with \`require\``;
  }
  const { block } = scope;
  if (isFunction(block) && references.some(({ identifier }) => identifier.range[0] < block.body.range[0])) {
    return `the parameters use a \`${name}\` of their own`;
  }
  for (const definition of defs) {
    if (
      definition.type === "Variable"
      && definition.node.init
      && definition.parent.parent.type === "ForInStatement"
      && definition.parent.parent.left === definition.parent
    ) {
      return "only a `var` can have an initializer in the head of a `for-in`";
    }
    if (!/^(?:Variable|Parameter|FunctionName|Type)$/u.test(definition.type)) {
      return `\`${name}\` is also declared in another way`;
    }
  }
  return scope.type === "global" && defs[0].type === "Variable" ? globalRefusal(source, variable) : undefined;
}

/** Why changing the variable cannot be shown safe, wherever its `let` goes. */
export function doubtOf(source: SourceCode, variable: Variable): string | undefined {
  const mayRunElsewhere =
    isWrapperName(source, variable)
    && !variable.identifiers.every(name =>
      /^exports\s*=\s*module\.exports\b/u.test(source.getText(declaratorOf(name))),
    );
  return mayRunElsewhere
    ? `without its \`var\`, \`${variable.name}\` exists only under CommonJS`
    : (globalReason(variable) ?? watchedReason(source, variable));
}
