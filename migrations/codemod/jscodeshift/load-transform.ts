import { createRequire } from "node:module";
import path from "node:path";
import { createJiti } from "jiti";
import type { API, FileInfo, Options, Parser } from "jscodeshift";
import { UserError, messageOf } from "../../../engine/user-error.js";

/** What a transform's module exports. */
export interface Transform {
  readonly apply: (file: FileInfo, api: API, options: Options) => unknown;
  readonly parser?: string | Parser;
}

interface Exports {
  readonly default?: Exports;
  readonly parser?: Transform["parser"];
}

/** Loads CommonJS, ESM or TypeScript, whatever the nearest package.json says, as jscodeshift does. */
export async function loadTransform(file: string, text: string): Promise<Transform> {
  // A transform need not have jscodeshift installed, and nodes from two copies of it do not mix.
  const alias = { jscodeshift: path.dirname(createRequire(import.meta.url).resolve("jscodeshift/package.json")) };
  let exported: Exports | undefined;
  try {
    const jiti = createJiti(file, { alias, fsCache: false });
    exported = (await jiti.evalModule(text.replace(/^\uFEFF/u, ""), {
      filename: file,
      async: true,
      forceTranspile: true,
    })) as Exports;
  } catch (error) {
    throw new UserError(`Cannot load the transform ${file}: ${messageOf(error).split("\nRequire stack")[0]}`);
  }
  const layers = [exported?.default?.default, exported?.default, exported];
  const apply = layers.find(layer => typeof layer === "function") as Transform["apply"] | undefined;
  if (!apply) {
    throw new UserError(
      `The transform ${file} must export a function, such as: export default (file, api) => file.source;`,
    );
  }
  return { apply, parser: layers.findLast(layer => layer?.parser)?.parser };
}
