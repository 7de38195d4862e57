import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { importFile } from "../../engine/import-file.js";
import { didYouMean } from "../../engine/nearest-name.js";
import { UserError, messageOf } from "../../engine/user-error.js";
import type { Formatter } from "./formatter.js";

const BUILT_IN: Record<string, () => Promise<{ default: Formatter }>> = {
  stylish: () => import("./stylish.js"),
  json: () => import("./json.js"),
  compact: () => import("./compact.js"),
  checkstyle: () => import("./checkstyle.js"),
  "jslint-xml": () => import("./jslint-xml.js"),
  junit: () => import("./junit.js"),
  tap: () => import("./tap.js"),
  sarif: () => import("./sarif.js"),
};

/** `pretty` is short for `eslint-formatter-pretty`, and `@scope/pretty` for `@scope/eslint-formatter-pretty`. */
function packageNames(name: string): string[] {
  const [, scope, short] = /^(?:(@[^/]+)\/?)?(.*)$/su.exec(name)!;
  return [[scope, short ? `eslint-formatter-${short}` : "eslint-formatter"].filter(Boolean).join("/"), name];
}

async function locate(name: string, cwd: string): Promise<string | undefined> {
  const file = path.resolve(cwd, name);
  if (fs.existsSync(file) && fs.statSync(file).isFile() && /[/\\.]/u.test(name)) return pathToFileURL(file).href;
  // Unlike `require.resolve`, this finds a package that exports only for `import`.
  const { createJiti } = await import("jiti");
  const from = path.join(cwd, "package.json");
  const candidates = (/^[./\\]/u.test(name) ? [file] : packageNames(name)).filter(id => !isBuiltin(id));
  return candidates.map(id => createJiti(from).esmResolve(id, { try: true })).find(Boolean);
}

async function importFormatter(name: string, url: string): Promise<Formatter> {
  let formatter: unknown;
  try {
    formatter = (await importFile(url)).default;
  } catch (error) {
    throw new UserError(`Cannot load the formatter "${name}": ${messageOf(error)}`);
  }
  if (typeof formatter !== "function") {
    throw new UserError(`The formatter "${name}" must have a function as its default export.`);
  }
  return async (results, context) => {
    try {
      return String((await formatter(results, context)) ?? "");
    } catch (error) {
      throw new UserError(`The formatter "${name}" failed: ${messageOf(error)}`);
    }
  };
}

/** A built-in format, or an ESLint formatter from a path or a package. */
export async function loadFormatter(name: string, cwd: string): Promise<Formatter> {
  if (Object.hasOwn(BUILT_IN, name)) return (await BUILT_IN[name]()).default;
  const url = name === "" ? undefined : await locate(name, cwd);
  if (url) return importFormatter(name, url);
  const names = Object.keys(BUILT_IN);
  throw new UserError(
    `There is no format "${name}", nor a formatter file or package of that name.${didYouMean(name, names)} The built-in formats are: ${names.join(", ")}.`,
  );
}
