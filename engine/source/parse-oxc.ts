import type * as Oxc from "oxc-parser";
import { lazyPackage } from "../lazy-package.js";
import type { Node, Token, VisitorKeys } from "./ast.js";
import type { LanguageOptions, ParsedProgram } from "./language-options.js";
import { ParseError } from "./parse-error.js";

const oxc = lazyPackage<typeof Oxc>("oxc-parser");
const typeScriptKeys = lazyPackage<{ visitorKeys: VisitorKeys }>("@typescript-eslint/visitor-keys");

let rawTransfer: boolean | undefined;

function parseFastest(filename: string, text: string, options: Oxc.ParserOptions): Oxc.ParseResult {
  if ((rawTransfer ??= oxc().rawTransferSupported())) {
    try {
      return oxc().parseSync(filename, text, { ...options, rawTransfer: true } as Oxc.ParserOptions);
    } catch (error) {
      if (error instanceof RangeError && /call stack/u.test(error.message)) throw error;
      // Raw transfer reserves gigabytes of address space, which a limit on memory refuses.
      rawTransfer = false;
    }
  }
  return oxc().parseSync(filename, text, options);
}

export function parseTypeScript(text: string, filename: string, { sourceType }: LanguageOptions): ParsedProgram {
  const parseAs = (kind: Oxc.ParserOptions["sourceType"]): Oxc.ParseResult =>
    parseFastest(filename, text, { sourceType: kind, range: true, preserveParens: false, showSemanticErrors: true });
  const firstError = ({ errors }: Oxc.ParseResult): Oxc.OxcError | undefined => errors.find(({ severity }) => String(severity) === "Error");

  // TypeScript allows `import` in a file that compiles to CommonJS, and sloppy code in a file without it.
  let result = parseAs(sourceType);
  const error = firstError(result);
  if (error) {
    result = parseAs(sourceType === "module" ? "commonjs" : "module");
    if (firstError(result)) throw new ParseError(error.message, error.labels.at(-1)?.start);
  }

  const { program } = result;
  const comments: Token[] = result.comments.map(({ type, value, start, end }) => ({ type, value, range: [start, end] }));
  if (program.hashbang && comments[0]?.range[0] !== 0) {
    comments.unshift({ type: "Shebang", value: program.hashbang.value, range: [0, program.hashbang.end] });
  }
  const ast = Object.assign(program, { comments, range: [0, text.length] }) as unknown as Node;
  return { ast, visitorKeys: typeScriptKeys().visitorKeys };
}
