import path from "node:path";
import { relativePath } from "../../../engine/workspace/locate.js";
import { isInside } from "../legacy/legacy-project.js";
import { legacy } from "../legacy/library.js";
import { escapeGlob } from "./globs.js";

/** What is left of a glob below the folders `names`. */
function descend(glob: string, names: readonly string[]): string[] {
  if (names.length === 0) return [glob];
  const [head, ...rest] = glob.split("/");
  if (head === "**") return [...new Set([...descend(glob, names.slice(1)), ...descend(rest.join("/"), names)])];
  const matches =
    head && legacy().OverrideTester.create(`./${head}`, [], path.sep)!.test(path.join(path.sep, names[0]));
  return matches && rest.join("") ? descend(rest.join("/"), names.slice(1)) : [];
}

/** A glob relative to `folder`, as globs relative to `root`. */
export function rebase(glob: string, folder: string, root: string): string[] {
  if (folder === root) return [glob];
  if (glob.startsWith("!")) return rebase(glob.slice(1), folder, root).map(each => `!${each}`);
  return isInside(root, folder)
    ? [`${escapeGlob(relativePath(root, folder))}/${glob}`]
    : descend(glob, relativePath(folder, root).split("/"));
}
