import type { Severity } from "../../../engine/config/config.js";
import { lazyPackage } from "../../../engine/lazy-package.js";
import { LATEST_ECMA_VERSION, ecmaYear } from "../../../engine/source/language-options.js";
import { accessOf } from "../../../engine/source/scopes.js";
import type { LegacyPlugin, Table } from "../legacy/library.js";

export const globalSets = lazyPackage<Record<string, Record<string, boolean> | undefined>>("globals");

/** Globals of recent editions that ESLint 10 knows before the `globals` package does. */
export const NEWEST_ES_GLOBALS = ["AsyncDisposableStack", "DisposableStack", "SuppressedError", "Temporal"];

export type Globals = Map<string, "readonly" | "writable">;

/** What ESLint does to one file, in terms that both config systems share. */
export interface Behaviour {
  /** The rules that the config mentions, with their options as written. */
  readonly rules: Record<string, [Severity, ...unknown[]]>;
  readonly globals: Globals;
  /** Undefined for ESLint's own. */
  readonly parser?: object;
  readonly ecmaVersion: number;
  /** "commonjs" is a script that may `return` at its top level. */
  readonly sourceType: "module" | "script" | "commonjs";
  /** Without what `ecmaVersion` and `sourceType` say. */
  readonly parserOptions: Table;
  readonly settings: Table;
  readonly processor?: object;
  readonly linterOptions: {
    readonly noInlineConfig: boolean;
    readonly reportUnusedDisableDirectives: "off" | "warn" | "error";
  };
  readonly plugins: Record<string, LegacyPlugin>;
}

export function globalsFrom(...tables: (Table | undefined)[]): Globals {
  const globals: Globals = new Map();
  for (const table of tables) {
    for (const name in table) {
      const access = accessOf(table[name] as string) ?? "readonly";
      if (access === "off") globals.delete(name);
      else globals.set(name, access);
    }
  }
  return globals;
}

export function yearOf(ecmaVersion: unknown): number {
  return ecmaVersion === "latest" ? LATEST_ECMA_VERSION : ecmaYear(Number(ecmaVersion));
}

/** The name in the `globals` package for an eslintrc environment; undefined for a plugin's. */
export function globalSetOf(env: string): string | undefined {
  const name = env === "es6" ? "es2015" : env === "builtin" ? "es5" : env;
  return Object.hasOwn(globalSets(), name) ? name : undefined;
}

/** The source type and the other parser options, from options in which `globalReturn` may stand for "commonjs". */
export function languageOf(sourceType: unknown, given: Table): Pick<Behaviour, "sourceType" | "parserOptions"> {
  const { globalReturn, ...features } = (given.ecmaFeatures ?? {}) as Table;
  const enabled = Object.entries(features).filter(([, on]) => on);
  const all = {
    ...given,
    ecmaVersion: undefined,
    sourceType: undefined,
    ecmaFeatures: enabled.length > 0 ? Object.fromEntries(enabled) : undefined,
  };
  return {
    sourceType: sourceType === "module" ? "module" : globalReturn || sourceType === "commonjs" ? "commonjs" : "script",
    parserOptions: Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)),
  };
}
