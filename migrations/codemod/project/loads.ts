import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import type { Node } from "../../../engine/source/ast.js";
import { isUndeclared, staticName, staticString } from "../../../engine/source/names.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { FileTree } from "./file-tree.js";

/** A place where one file asks for another. */
export interface Load {
  /** `resolve` is `require.resolve`. */
  readonly kind: "require" | "resolve" | "import";
  /** The call, or the declaration. */
  readonly node: Node;
  readonly argument: Node;
  /** Undefined where the name is computed. */
  readonly specifier?: string;
  /** The file that it leads to, if one is found. */
  readonly target?: string;
}

const EXTENSIONS = [".js", ".json", ".node", ".jsx", ".ts", ".tsx"];

export const isPathSpecifier = (specifier: string): boolean => /^(?:\.\.?(?:\/|$)|\/)/u.test(specifier);

/** The file that `require` finds for an absolute path. */
export function resolvePath(tree: FileTree, base: string): string | undefined {
  const asFile = (file: string): string | undefined =>
    ["", ...EXTENSIONS].map(extension => file + extension).find(name => tree.has(name));
  const asFolder = (): string | undefined => {
    const { main } = tree.manifestIn(base);
    const entries = typeof main === "string" ? [main, `${main}/index`, "index"] : ["index"];
    return entries.map(entry => asFile(path.join(base, entry))).find(Boolean);
  };
  return (base.endsWith(path.sep) ? undefined : asFile(base)) ?? asFolder();
}

export function resolveSpecifier(tree: FileTree, from: string, specifier: string): string | undefined {
  if (isPathSpecifier(specifier)) {
    return resolvePath(
      tree,
      path.resolve(path.dirname(from), specifier) + (/(?:^|\/)\.{0,2}$/u.test(specifier) ? path.sep : ""),
    );
  }
  try {
    return isBuiltin(specifier) ? undefined : createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** Every `require`, `import` and `export ... from` of a file, in the order of the text. */
export function loadsOf(tree: FileTree, file: string, source: SourceCode): Load[] {
  const isRequire = (node: Node): boolean =>
    node.type === "Identifier"
    && node.name === "require"
    && (source.ast.sourceType === "module" || isUndeclared(source, node));
  const partsOf = (node: Node): [Load["kind"], Node | null | undefined] | undefined => {
    if (node.type === "TSExternalModuleReference") return ["require", node.expression];
    if (node.type !== "CallExpression") {
      return /^(?:Import|Export)/u.test(node.type) && "source" in node ? ["import", node.source] : undefined;
    }
    const {
      callee,
      arguments: [first],
    } = node;
    if (isRequire(callee)) return ["require", first];
    return callee.type === "MemberExpression" && isRequire(callee.object) && staticName(callee) === "resolve"
      ? ["resolve", first]
      : undefined;
  };
  return source.tree.nodes.flatMap((node): Load[] => {
    const [kind, argument] = partsOf(node) ?? [];
    if (!kind || !argument) return [];
    const specifier = staticString(argument);
    return [
      {
        kind,
        node,
        argument,
        specifier,
        target: specifier === undefined ? undefined : resolveSpecifier(tree, file, specifier),
      },
    ];
  });
}
