import { messageOf } from "../user-error.js";
import type { Node, VisitorKeys } from "./ast.js";
import {
  LATEST_ECMA_VERSION,
  type LanguageOptions,
  type ParsedProgram,
  type Parser,
  isTypeScriptFile,
} from "./language-options.js";
import { LineTable } from "./line-table.js";
import { mayNestDeeply } from "./nesting.js";
import { ParseError, TooDeepError, VersionError, isStackOverflow } from "./parse-error.js";
import { parseWithEspree } from "./parse-espree.js";
import { draftJavaScript, isDraftWorthwhile, parseTypeScript } from "./parse-oxc.js";
import { SourceCode, javaScriptKeys } from "./source-code.js";

function parserOptionsOf({ ecmaVersion, sourceType, parserOptions }: LanguageOptions): Record<string, unknown> {
  const ecmaFeatures = { ...parserOptions.ecmaFeatures, ...(sourceType === "module" && { globalReturn: false }) };
  return { ecmaVersion, sourceType, ...parserOptions, ecmaFeatures, range: true, comment: true };
}

// Not every parser or ecmaVersion knows a shebang, and a line comment has the same length.
const withoutShebang = (text: string): string => text.replace(/^#!/u, "//");

function parseJavaScript(text: string, options: LanguageOptions): ParsedProgram {
  const ast = parseWithEspree(withoutShebang(text), {
    ...parserOptionsOf(options),
    sourceType: options.sourceType,
    loc: false,
    tokens: false,
  }) as Node;
  return { ast, visitorKeys: javaScriptKeys() };
}

function parseWith(parser: Parser, text: string, filePath: string, options: LanguageOptions): ParsedProgram {
  const parserOptions = {
    // With CI=true, typescript-eslint would take types from the file on disk, and have none in later passes.
    disallowAutomaticSingleRunInference: true,
    ...parserOptionsOf(options),
    loc: true,
    raw: true,
    tokens: true,
    eslintVisitorKeys: true,
    eslintScopeManager: true,
    filePath,
  };
  const input = withoutShebang(text);
  const result = parser.parseForESLint?.(input, parserOptions as never) ?? {
    ast: parser.parse!(input, parserOptions as never),
  };
  return {
    ast: result.ast as Node,
    visitorKeys: (result.visitorKeys as VisitorKeys | undefined) ?? javaScriptKeys(),
    scopeManager: result.scopeManager as ParsedProgram["scopeManager"],
    parserServices: result.services,
  };
}

function asParseError(error: unknown, text: string): ParseError {
  if (error instanceof ParseError) return error;
  if (isStackOverflow(error)) return new TooDeepError();
  const { lineNumber, column } = (error ?? {}) as { lineNumber?: number; column?: number };
  const offset =
    lineNumber === undefined
      ? undefined
      : new LineTable(text).offsetOf({ line: lineNumber, column: (column ?? 1) - 1 });
  return new ParseError(
    messageOf(error)
      .replace(/^line \d+:/iu, "")
      .trim(),
    offset,
  );
}

function splitBOM(input: string): { text: string; hasBOM: boolean } {
  const hasBOM = input.charCodeAt(0) === 0xfeff;
  return { text: hasBOM ? input.slice(1) : input, hasBOM };
}

/** Parses with the configured parser, else by the file's extension. Throws a `ParseError`. */
export function parseSource(
  input: string,
  filename: string,
  languageOptions: LanguageOptions,
  isShallow = false,
): SourceCode {
  const { text, hasBOM } = splitBOM(input);
  const { parser } = languageOptions;
  const typeScript = isTypeScriptFile(filename);
  try {
    const parsed = parser
      ? parseWith(parser, text, filename, languageOptions)
      : typeScript
        ? parseTypeScript(text, filename, languageOptions, isShallow)
        : parseJavaScript(text, languageOptions);
    return new SourceCode({ text, hasBOM, languageOptions, typeScript, ...parsed });
  } catch (error) {
    const failure = asParseError(error, text);
    const { ecmaVersion } = languageOptions;
    const latest = {
      ...languageOptions,
      parserOptions: { ...languageOptions.parserOptions, ecmaVersion: LATEST_ECMA_VERSION },
    };
    const isTooNew = !parser && !typeScript && ecmaVersion < LATEST_ECMA_VERSION && parsesOnRecord(text, latest);
    throw isTooNew
      ? new VersionError(`${failure.message}; this needs a later ecmaVersion than ${ecmaVersion}`, failure.offset)
      : failure;
  }
}

/** Whether `draftSource` may stand in for espree on a file: oxc knows only the latest syntax, and none of espree's switches. */
export function canDraft(
  text: string,
  filename: string,
  { parser, ecmaVersion, parserOptions }: LanguageOptions,
): boolean {
  const switches = [...Object.keys(parserOptions), ...Object.keys(parserOptions.ecmaFeatures ?? {})];
  return (
    !parser
    && !isTypeScriptFile(filename)
    && ecmaVersion >= LATEST_ECMA_VERSION
    && switches.every(name => name === "ecmaFeatures" || name === "jsx")
    && isDraftWorthwhile(text)
    && !mayNestDeeply(text)
  );
}

/** The tree that `parseSource` would give, sooner. It accepts a little more than espree, so `parsesOnRecord` has the last word. */
export function draftSource(input: string, filename: string, languageOptions: LanguageOptions): SourceCode {
  const { text, hasBOM } = splitBOM(input);
  const ast = draftJavaScript(text, languageOptions);
  if (!ast) return parseSource(input, filename, languageOptions);
  const source = new SourceCode({ ast, text, hasBOM, languageOptions });
  // espree's ranges take in the backtick, `${` and `}`.
  for (const { range, tail } of text.includes("`") ? source.nodesOfType("TemplateElement") : []) {
    range[0] -= 1;
    range[1] += tail ? 1 : 2;
  }
  return source;
}

export function parsesOnRecord(text: string, options: LanguageOptions): boolean {
  try {
    parseWithEspree(withoutShebang(text), { ...parserOptionsOf(options), range: false, comment: false });
    return true;
  } catch {
    return false;
  }
}
