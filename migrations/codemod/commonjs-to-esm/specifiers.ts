import { isBuiltin } from "node:module";
import path from "node:path";
import type { Node } from "../../../engine/source/ast.js";
import { staticName, staticString, variableOf } from "../../../engine/source/names.js";
import { relativePath } from "../../../engine/workspace/locate.js";
import type { FileTree } from "../project/file-tree.js";
import { type Load, isPathSpecifier } from "../project/loads.js";
import { type ParsedFile, isConstant } from "./module-file.js";

const packageNameOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]*/u.exec(specifier)![0];

/** The folder of the installed package that a load leads to. */
function packageFolderOf(tree: FileTree, { specifier, target }: Load): string {
  const marker = path.join(path.sep, "node_modules", packageNameOf(specifier!), path.sep);
  const at = target!.lastIndexOf(marker);
  return at < 0 ? tree.packageOf(target!) : target!.slice(0, at + marker.length);
}

export function relativeSpecifier(from: string, to: string): string {
  return relativePath(path.dirname(from), to).replace(/^(?!\.\.\/)/u, "./");
}

/** Why `import` might not give what `require` gives for a name. */
export function importObstacle(tree: FileTree, load: Load): string | undefined {
  const { specifier = "", target } = load;
  if (isBuiltin(specifier)) return undefined;
  if (!target) {
    return !isPathSpecifier(specifier) && specifier === packageNameOf(specifier) ? undefined : "no such file is found";
  }
  if (!/\.(?:c?js|jsx|json)$/u.test(target)) return `${path.basename(target)} is not plain CommonJS or JSON`;
  if (isPathSpecifier(specifier)) return undefined;
  const { exports, type } = tree.manifestIn(packageFolderOf(tree, load));
  const isDual = type === "module" || /"(?:import|require|module-sync)":/u.test(JSON.stringify(exports ?? ""));
  return isDual ? "the package gives `import` other code than `require`" : undefined;
}

/** The name to import, given where the file ends up. `import` adds no extension, finds no index, and reads a URL. */
export function importSpecifier(tree: FileTree, from: string, load: Load, newTarget: string | undefined): string {
  const specifier = load.specifier!;
  if (!newTarget) return specifier;
  const escaped = (name: string): string => name.replace(/[%#?]/gu, encodeURIComponent);
  if (isPathSpecifier(specifier)) return escaped(relativeSpecifier(from, newTarget));
  const folder = packageFolderOf(tree, load);
  const name = packageNameOf(specifier);
  return specifier === name || tree.manifestIn(folder).exports
    ? specifier
    : `${name}/${escaped(relativePath(folder, newTarget))}`;
}

/** As much of the start of a computed name as the text gives. `isWhole` says that it is all of it. */
function knownStart(file: ParsedFile, node: Node, depth = 0): { text: string; isWhole: boolean } {
  const joined = (parts: readonly (Node | string)[], glue: string): ReturnType<typeof knownStart> => {
    const starts = parts.map(part =>
      typeof part === "string" ? { text: part, isWhole: true } : knownStart(file, part, depth + 1),
    );
    const open = starts.findIndex(({ isWhole }) => !isWhole);
    return {
      text: starts
        .slice(0, open < 0 ? undefined : open + 1)
        .map(({ text }) => text)
        .join(glue),
      isWhole: open < 0,
    };
  };
  if (node.type === "Literal") return { text: staticString(node)!, isWhole: true };
  if (node.type === "BinaryExpression" && node.operator === "+") return joined([node.left, node.right], "");
  if (node.type === "TemplateLiteral") {
    return joined(
      node.quasis.flatMap(({ value }, index) => [value.raw, node.expressions[index] ?? ""]),
      "",
    );
  }
  if (node.type === "CallExpression" && /^(?:join|resolve)$/u.test(staticName(node.callee) ?? "")) {
    return joined(node.arguments, "/");
  }
  if (node.type === "Identifier" && node.name === "__dirname") return { text: path.dirname(file.path), isWhole: true };
  const variable = node.type === "Identifier" ? variableOf(file.source, node) : undefined;
  const declarator = variable && isConstant(variable) && depth < 20 ? variable.defs[0].node : undefined;
  return declarator?.type === "VariableDeclarator" && declarator.init && declarator.id.type === "Identifier"
    ? joined([declarator.init], "")
    : { text: "", isWhole: false };
}

/** How the paths start that a computed load may ask for: "" for any, and undefined for packages only. */
export function reachOf(file: ParsedFile, { argument }: Load): string | undefined {
  const { text } = knownStart(file, argument);
  if (text === "") return "";
  if (!isPathSpecifier(text) && !path.isAbsolute(text)) return undefined;
  return path.resolve(path.dirname(file.path), text) + (text.endsWith("/") ? path.sep : "");
}
