import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { BUNDLED_PACKAGES } from "./bundled-packages.js";

const requirePackage = createRequire(import.meta.url);

/** A dependency that loads on first use. It loads synchronously, since `Linter#verify` cannot wait. */
export function lazyPackage<Exports>(name: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= requirePackage(name) as Exports);
}

/** The same for a package that the bundle holds, and so the code cache too. `scripts/bundle.js` lists those. */
export function bundledPackage<Exports>(name: string): () => Exports {
  return (BUNDLED_PACKAGES[name] as (() => Exports) | undefined) ?? lazyPackage(name);
}

/** A file of this package, wherever the bundler has put the code that asks. */
export function ownFile(relativePath: string): URL {
  return new URL(relativePath, pathToFileURL(requirePackage.resolve("fixpoint/package.json")));
}
