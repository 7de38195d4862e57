import { createRequire } from "node:module";

const requirePackage = createRequire(import.meta.url);

/** A dependency that loads on first use. It loads synchronously, since `Linter#verify` cannot wait. */
export function lazyPackage<Exports>(name: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= requirePackage(name) as Exports);
}
