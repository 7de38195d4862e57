import path from "node:path";
import { nearestFolderWith } from "./locate.js";
import { readText } from "./read-file.js";

/** Whether the nearest package.json makes a folder's `.js` files ES modules. */
export function isModulePackage(folder: string): boolean {
  const root = nearestFolderWith(folder, "package.json");
  try {
    return (
      root !== undefined
      && JSON.parse(readText(path.join(root, "package.json")).replace(/^\uFEFF/u, "")).type === "module"
    );
  } catch {
    // A broken package.json says nothing, and the file's syntax decides.
    return false;
  }
}
