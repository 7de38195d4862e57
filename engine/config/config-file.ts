import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { importFile } from "../import-file.js";
import { UserError, messageOf } from "../user-error.js";
import { decode } from "../workspace/encoding.js";
import { codeOf, reasonOf } from "../workspace/file-fault.js";
import type { Config } from "./config.js";

const EXTENSIONS = ["js", "mjs", "cjs", "ts", "mts", "cts"];
const CONFIG_NAMES = ["fixpoint", "eslint"].flatMap(tool => EXTENSIONS.map(extension => `${tool}.config.${extension}`));

/** Finds the flat config file that governs a folder, looking in each folder once. */
export class ConfigFileFinder {
  private readonly found = new Map<string, string | undefined>();

  fileFor(folder: string): string | undefined {
    if (!this.found.has(folder)) {
      const parent = path.dirname(folder);
      const own = CONFIG_NAMES.map(name => path.join(folder, name)).find(file => fs.existsSync(file));
      this.found.set(folder, own ?? (parent === folder ? undefined : this.fileFor(parent)));
    }
    return this.found.get(folder);
  }
}

async function evaluate(file: string, bytes: Buffer): Promise<unknown> {
  const { text, encoding } = decode(bytes);
  if (/\.[cm]?ts$/u.test(file) || encoding.startsWith("utf16")) {
    const { createJiti } = await import("jiti");
    const jiti = createJiti(import.meta.url, { moduleCache: false, interopDefault: false });
    const module = (await jiti.evalModule(text.replace(/^\uFEFF/u, ""), {
      filename: file,
      async: true,
      forceTranspile: true,
    })) as { default?: unknown };
    return module?.default ?? module;
  }
  if (file.endsWith(".cjs")) {
    // `import` would first load a lexer to guess the file's named exports.
    const require = createRequire(file);
    delete require.cache[require.resolve(file)];
    return require(file);
  }
  // The query makes a long-lived process see an edit.
  return (await importFile(`${pathToFileURL(file).href}?mtime=${fs.statSync(file).mtimeMs}`)).default;
}

function loadFailure(file: string, error: unknown): UserError {
  const isMissing = ["ERR_MODULE_NOT_FOUND", "MODULE_NOT_FOUND"].includes(codeOf(error) ?? "");
  const cause = isMissing
    ? `${messageOf(error).split("\n")[0]}\nInstall the project's dependencies, or mend the import.`
    : messageOf(error);
  return new UserError(`Cannot load the config ${file}: ${cause}`);
}

/** The blocks that a flat config file exports. */
export async function loadConfigFile(file: string): Promise<Config[]> {
  if (!EXTENSIONS.includes(path.extname(file).slice(1))) {
    throw new UserError(
      `${file} is not a flat config, which is a JavaScript or TypeScript module. To convert an eslintrc, run: fixpoint migrate`,
    );
  }
  let bytes, exported;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    throw new UserError(`Cannot read the config ${file}. ${reasonOf(error)}`);
  }
  try {
    exported = await evaluate(file, bytes);
  } catch (error) {
    throw loadFailure(file, error);
  }
  if (typeof exported !== "object" || exported === null) {
    throw new UserError(
      `The config ${file} must have a list of config blocks as its default export, such as: export default [{ rules: {} }];`,
    );
  }
  return [exported].flat(Infinity) as Config[];
}
