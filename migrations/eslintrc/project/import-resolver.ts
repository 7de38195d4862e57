import path from "node:path";
import { fileURLToPath } from "node:url";
import { lazyPackage } from "../../../engine/lazy-package.js";

const jiti = lazyPackage<typeof import("jiti")>("jiti");

/** The file that `import` gives a module in `folder`; Node itself resolves only from the module that asks. */
export function resolveImport(folder: string, request: string): string | undefined {
  const url = jiti()
    .createJiti(path.join(folder, "eslint.config.mjs"), { fsCache: false })
    .esmResolve(request, { try: true, conditions: ["node", "import"] });
  return url?.startsWith("file:") ? fileURLToPath(url) : url;
}
