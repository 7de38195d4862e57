import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const requirePackage = createRequire(import.meta.url);

/** A dependency that loads on first use. It loads synchronously, since `Linter#verify` cannot wait. */
export function lazyPackage<Exports>(name: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= requirePackage(name) as Exports);
}

/** A file of this package, wherever the bundler has put the code that asks. */
export function ownFile(relativePath: string): URL {
  return new URL(relativePath, pathToFileURL(requirePackage.resolve("fixpoint/package.json")));
}
