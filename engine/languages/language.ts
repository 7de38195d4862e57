import type { CommonSourceCode } from "../lint/subject.js";
import type { VisitorKeys } from "../source/ast.js";

/** A visit to a node (phase 1 enters, 2 leaves), or an event that listeners hear by name. */
export type TraversalStep =
  { kind: 1; phase: 1 | 2; target: unknown; args?: unknown[] } | { kind: 2; target: string; args: unknown[] };

export interface LanguageSourceCode extends CommonSourceCode {
  readonly visitorKeys?: VisitorKeys;
  readonly comments?: unknown[];
  traverse(): Iterable<TraversalStep>;
  applyLanguageOptions?(languageOptions: object): void;
  finalize?(): void;
}

interface LanguageFile {
  path: string;
  physicalPath: string;
  bom: boolean;
  body: string;
  rawBody: string;
}

type Options = Record<string, unknown>;
type ParseResult = { ok: true } | { ok: false; errors: { message: string; line?: number; column?: number }[] };

/** A plugin's language, in the form that ESLint defines. */
export interface Language {
  readonly lineStart: 0 | 1;
  readonly columnStart: 0 | 1;
  readonly nodeTypeKey: string;
  readonly visitorKeys?: VisitorKeys;
  readonly defaultLanguageOptions?: Options;
  validateLanguageOptions(options: Options): void;
  normalizeLanguageOptions?(options: Options): Options;
  matchesSelectorClass?(className: string, node: unknown, ancestors: unknown[]): boolean;
  parse(file: LanguageFile, context: { languageOptions: object }): ParseResult;
  createSourceCode(file: LanguageFile, parsed: ParseResult, context: { languageOptions: object }): LanguageSourceCode;
}
