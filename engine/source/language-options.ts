import type { Node, ScopeManager, VisitorKeys } from "./ast.js";

export type SourceType = "script" | "module" | "commonjs";
export type GlobalSetting =
  boolean | null | "readonly" | "readable" | "writable" | "writeable" | "off" | "true" | "false";

export interface ParserResult {
  ast: unknown;
  services?: unknown;
  scopeManager?: unknown;
  visitorKeys?: unknown;
}

export interface Parser {
  meta?: { name?: string; version?: string };
  parse?(text: string, options?: never): unknown;
  parseForESLint?(text: string, options?: never): ParserResult;
}

export interface ParserOptions {
  ecmaFeatures?: { jsx?: boolean; globalReturn?: boolean; impliedStrict?: boolean };
  [option: string]: unknown;
}

/** A config's `languageOptions`, with defaults filled in and `ecmaVersion` as 3, 5 or a year. */
export interface LanguageOptions {
  ecmaVersion: number;
  sourceType: SourceType;
  globals?: Record<string, GlobalSetting>;
  parser?: Parser;
  parserOptions: ParserOptions;
  [option: string]: unknown;
}

export interface ParsedProgram {
  ast: Node;
  visitorKeys: VisitorKeys;
  scopeManager?: ScopeManager | null;
  parserServices?: unknown;
  /** Faults that did not keep the parser from giving a whole tree. */
  earlyErrors?: readonly Error[];
}

export const LATEST_ECMA_VERSION = 2026;

export function ecmaYear(version: number | "latest" = "latest"): number {
  if (version === "latest") return LATEST_ECMA_VERSION;
  return version > 5 && version < 2015 ? version + 2009 : version;
}

export function isTypeScriptFile(filename: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/u.test(filename);
}
