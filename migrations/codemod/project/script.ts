import { LATEST_ECMA_VERSION, type LanguageOptions, type SourceType } from "../../../engine/source/language-options.js";
import { LineTable } from "../../../engine/source/line-table.js";
import { moduleKindOf } from "../../../engine/source/module-kind.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import { parseSource } from "../../../engine/source/parse.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { Note } from "../codemod.js";

const optionsFor = (sourceType: SourceType): LanguageOptions => ({
  ecmaVersion: LATEST_ECMA_VERSION,
  sourceType,
  parserOptions: { ecmaFeatures: { jsx: true } },
});

function parse(file: string, text: string, given?: SourceType): SourceCode {
  const declared = given ?? (/\.m[jt]s$/u.test(file) ? "module" : /\.c[jt]s$/u.test(file) ? "commonjs" : undefined);
  const { kind, source } = declared
    ? { kind: declared, source: undefined }
    : moduleKindOf(text, file, optionsFor("module"));
  return source?.languageOptions.sourceType === kind ? source : parseSource(text, file, optionsFor(kind));
}

/** Parses the latest syntax, whatever a config says, since a codemod may bring in just that. A fault is returned, not thrown. */
export function parseScript(file: string, text: string, sourceType?: SourceType): SourceCode | ParseError {
  try {
    return parse(file, text, sourceType);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

export function lineOfError({ offset }: ParseError, text: string): number | undefined {
  return offset === undefined ? undefined : new LineTable(text).lineOf(offset);
}

export function unparsableNote(path: string, text: string, error: ParseError): Note {
  return { kind: "failed", path, line: lineOfError(error, text), text: `it does not parse: ${error.message}` };
}

/** The quote that most of a file's strings have; double where it shows none. */
export function quoteOf(source: SourceCode): "'" | '"' {
  const strings = source
    .nodesOfType("Literal")
    .filter(({ value, parent }) => typeof value === "string" && parent.type !== "JSXAttribute");
  return 2 * strings.filter(({ raw }) => raw[0] === "'").length > strings.length ? "'" : '"';
}

/** A statement's end as the file mostly writes it. */
export function semicolonOf(source: SourceCode): ";" | "" {
  const statements = source.nodesOfType("ExpressionStatement");
  return 2 * statements.filter(({ range }) => source.text[range[1] - 1] === ";").length >= statements.length ? ";" : "";
}
