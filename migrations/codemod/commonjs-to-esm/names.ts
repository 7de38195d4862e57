import path from "node:path";
import { LATEST_ECMA_VERSION } from "../../../engine/source/language-options.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import { environmentGlobals } from "../../../engine/source/scopes.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { parseScript } from "../project/script.js";

export const isIdentifierName = (name: string | undefined): name is string =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name ?? "");

/** A variable's name for a file or a package: `./date-format/index.js` gives `dateFormat`. */
export function nameFor(file: string): string {
  const stem = path.basename(
    file
      .replace(/^node:/u, "")
      .replace(/\.\w+$/u, "")
      .replace(/(?<=\w)[\\/]index$/u, ""),
  );
  return stem.replace(/[^\w$]+(.?)/gu, (_, next: string) => next.toUpperCase()).replace(/^(?=\d|$)/u, "_");
}

/** Hands out top-level names that nothing in a file declares or uses. */
export class Names {
  private readonly taken: Set<string>;

  constructor({ scopeManager: { scopes } }: SourceCode) {
    const used = scopes.flatMap(({ variables, through }) => [
      ...variables.map(({ name }) => name),
      ...through.map(({ identifier }) => identifier.name),
    ]);
    this.taken = new Set([
      ...used,
      ...Object.keys(environmentGlobals(`es${LATEST_ECMA_VERSION}`)),
      "exports",
      "module",
      "require",
    ]);
  }

  /** `wanted` itself, or it with a suffix. */
  fresh(wanted: string, suffix = "Module"): string {
    const isFree = (name: string): boolean =>
      !this.taken.has(name) && !(parseScript("name.mjs", `let ${name};`) instanceof ParseError);
    let name = wanted;
    for (let count = 1; !isFree(name); count++) name = `${wanted}${suffix}${count > 1 ? count : ""}`;
    this.taken.add(name);
    return name;
  }
}
