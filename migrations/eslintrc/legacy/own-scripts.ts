import { readText } from "../../../engine/workspace/read-file.js";
import type { Element } from "./library.js";
import { type Resolver, resolveFrom } from "./resolver.js";

const LOCAL_REQUIRE = /\brequire\(\s*["'](\.[^"']*)["']\s*\)/gu;

/** By path, the text of each JavaScript config that is the project's own, and of its own files that those require. */
export function ownScripts(elements: readonly Element[], resolver: Resolver): Map<string, string> {
  const scripts = new Map<string, string>();
  const add = (file: string): void => {
    if (scripts.has(file) || !/\.c?js$/u.test(file) || resolver.origins.has(file) || file.includes("node_modules")) {
      return;
    }
    scripts.set(file, readText(file));
    for (const [, request] of scripts.get(file)!.matchAll(LOCAL_REQUIRE)) add(resolveFrom(file, request) ?? "");
  };
  for (const { filePath } of elements) add(filePath);
  return scripts;
}
