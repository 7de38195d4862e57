import { type Node, type Ranged, type Token, isFunction } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { RuleContext } from "./rule.js";

/** The node whose comments document a function or a class: `export const f = () => {}` is documented before `export`. */
function documentedNode(source: SourceCode, node: Node): Node | undefined {
  const parent = node.parent!;
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") {
    return parent.type.startsWith("Export") ? parent : node;
  }
  if (node.type === "ClassExpression") return parent.parent;
  if (!isFunction(node)) return undefined;
  if (parent.type === "CallExpression" || parent.type === "NewExpression") return node;
  for (
    let holder: Node = parent;
    holder.type !== "Program" && holder.type !== "FunctionDeclaration";
    holder = holder.parent!
  ) {
    if (
      isFunction(holder)
      || holder.type === "MethodDefinition"
      || holder.type === "Property"
      || source.getCommentsBefore(holder).length > 0
    ) {
      return holder;
    }
  }
  return node;
}

function jsDocOf(source: SourceCode, node: Node): Token | null {
  const holder = documentedNode(source, node);
  const comment = holder && source.getCommentsBefore(holder).at(-1);
  if (comment?.type !== "Block" || !comment.value.startsWith("*")) return null;
  return source.lineOf(holder!.range[0]) - source.lineOf(comment.range[1]) <= 1 ? comment : null;
}

/** Gives a source the methods that ESLint has removed and old plugins still call. */
export function addRemovedSourceMethods(source: SourceCode): void {
  Object.assign(source, {
    getTokenOrCommentBefore: (node: Ranged, skip?: number) =>
      source.getTokenBefore(node, { includeComments: true, skip }),
    getTokenOrCommentAfter: (node: Ranged, skip?: number) =>
      source.getTokenAfter(node, { includeComments: true, skip }),
    isSpaceBetweenTokens: (first: Ranged, second: Ranged) =>
      source.isSpaceBetween(first, second)
      || source.getTokensBetween(first, second).some(({ type, value }) => type === "JSXText" && /\s/u.test(value)),
    getComments: (node: Ranged) => ({
      leading: source.getCommentsBefore(node),
      trailing: source.getCommentsAfter(node),
    }),
    getJSDocComment: (node: Node) => jsDocOf(source, node),
  });
}

const MOVED_TO_SOURCE = [
  "getAllComments",
  "getComments",
  "getCommentsAfter",
  "getCommentsBefore",
  "getCommentsInside",
  "getDeclaredVariables",
  "getFirstToken",
  "getFirstTokens",
  "getJSDocComment",
  "getLastToken",
  "getLastTokens",
  "getNodeByRangeIndex",
  "getTokenAfter",
  "getTokenBefore",
  "getTokenByRangeStart",
  "getTokens",
  "getTokensAfter",
  "getTokensBefore",
  "getTokensBetween",
];

type FileContext = Pick<RuleContext, "sourceCode" | "languageOptions" | "filename" | "physicalFilename" | "cwd">;

/** The members that ESLint has removed from `context`. Some of them speak of the node that is being visited. */
export function removedContextMembers(context: FileContext, currentNode: () => Node): object {
  const { sourceCode: source, languageOptions, filename, physicalFilename, cwd } = context;
  const methods = source as unknown as Record<string, (...args: unknown[]) => unknown>;
  const forward =
    (name: string) =>
    (...args: unknown[]) =>
      methods[name](...args);
  return {
    ...Object.fromEntries(MOVED_TO_SOURCE.map(name => [name, forward(name)])),
    parserOptions: {
      ecmaVersion: languageOptions.ecmaVersion,
      sourceType: languageOptions.sourceType,
      ...languageOptions.parserOptions,
    },
    parserServices: source.parserServices,
    getSource: forward("getText"),
    getSourceLines: () => source.lines,
    getSourceCode: () => source,
    getFilename: () => filename,
    getPhysicalFilename: () => physicalFilename,
    getCwd: () => cwd,
    getScope: () => source.getScope(currentNode()),
    getAncestors: () => source.getAncestors(currentNode()),
    markVariableAsUsed: (name: string) => source.markVariableAsUsed(name, currentNode()),
  };
}
