import fs from "node:fs";
import path from "node:path";
import { didYouMean } from "../../engine/nearest-name.js";
import { UserError } from "../../engine/user-error.js";
import { reasonOf } from "../../engine/workspace/file-fault.js";
import { pathHint } from "../../engine/workspace/find-files.js";
import { readText } from "../../engine/workspace/read-file.js";
import type { Codemod } from "./codemod.js";
import type { TransformSettings } from "./jscodeshift/run-transform.js";

const BUILT_IN = new Map<string, () => Promise<Codemod["run"]>>([
  ["commonjs-to-esm", async () => (await import("./commonjs-to-esm/migrate.js")).commonJsToEsm],
  ["prototype-to-class", async () => (await import("./prototype-to-class/migrate.js")).prototypeToClass],
]);

/** The built-in migration of that name, or else the transform in that file. jscodeshift loads only for a file. */
export async function loadCodemod(given: string, cwd: string, settings: TransformSettings): Promise<Codemod> {
  const builtIn = BUILT_IN.get(given);
  if (builtIn) return { name: given, run: await builtIn() };
  const file = path.resolve(cwd, given);
  if (!fs.existsSync(file)) {
    const hint =
      didYouMean(given, BUILT_IN.keys())
      || pathHint(cwd, given)
      || ` Give a file, or one of: ${[...BUILT_IN.keys()].join(", ")}.`;
    throw new UserError(`There is no transform "${given}".${hint}`);
  }
  let text;
  try {
    text = readText(file);
  } catch (error) {
    throw new UserError(`Cannot read the transform "${given}". ${reasonOf(error)}`);
  }
  const [{ loadTransform }, { asCodemod }] = await Promise.all([
    import("./jscodeshift/load-transform.js"),
    import("./jscodeshift/run-transform.js"),
  ]);
  return { ...asCodemod(given, await loadTransform(file, text), settings), file };
}
