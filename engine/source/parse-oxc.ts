import type * as Oxc from "oxc-parser";
import { bundledPackage, lazyPackage } from "../lazy-package.js";
import type { Node, Token, VisitorKeys } from "./ast.js";
import type { LanguageOptions, ParsedProgram } from "./language-options.js";
import { mayNestDeeply, survivesOxc } from "./nesting.js";
import { ParseError, TooDeepError, isStackOverflow } from "./parse-error.js";

const oxc = lazyPackage<typeof Oxc>("oxc-parser");
const typeScriptKeys = bundledPackage<{ visitorKeys: VisitorKeys }>("@typescript-eslint/visitor-keys");

let rawTransfer: boolean | undefined;

/** Loading oxc takes about as long as it saves on this much text. */
const WORTH_LOADING = 10_000;
let textOffered = 0;

/** Whether this process has seen enough JavaScript, counting `text`, for drafts to pay. */
export function isDraftWorthwhile(text: string): boolean {
  return (textOffered += text.length) > WORTH_LOADING;
}

function parseFastest(filename: string, text: string, { sourceType, lang }: Oxc.ParserOptions): Oxc.ParseResult {
  const options = { sourceType, lang, range: true, preserveParens: false, showSemanticErrors: true, rawTransfer: true };
  if ((rawTransfer ??= oxc().rawTransferSupported())) {
    try {
      return oxc().parseSync(filename, text, options);
    } catch (error) {
      if (isStackOverflow(error)) throw error;
      // Raw transfer reserves gigabytes of address space, which a limit on memory refuses.
      rawTransfer = false;
    }
  }
  return oxc().parseSync(filename, text, { ...options, rawTransfer: false });
}

const errorsOf = ({ errors }: Oxc.ParseResult): Oxc.OxcError[] =>
  errors.filter(({ severity }) => String(severity) === "Error");

function programOf({ program, comments: found }: Oxc.ParseResult, text: string): Node {
  const comments = found.map(({ type, value, start, end }) => ({ type, value, range: [start, end] }) as Token);
  if (program.hashbang && comments[0]?.range[0] !== 0) {
    comments.unshift({ type: "Shebang", value: program.hashbang.value, range: [0, program.hashbang.end] } as Token);
  }
  return Object.assign(program, { comments, range: [0, text.length] }) as unknown as Node;
}

/** `isShallow` says that the text is known not to nest deeply. */
export function parseTypeScript(
  text: string,
  filename: string,
  { sourceType }: LanguageOptions,
  isShallow: boolean,
): ParsedProgram {
  if (!isShallow && mayNestDeeply(text) && !survivesOxc(text, filename)) throw new TooDeepError();
  let result = parseFastest(filename, text, { sourceType });
  if (errorsOf(result).length > 0) {
    // TypeScript allows `import` in a file that compiles to CommonJS, and sloppy code in a file without it.
    const other = parseFastest(filename, text, { sourceType: sourceType === "module" ? "commonjs" : "module" });
    if (errorsOf(other).length === 0) result = other;
  }
  const earlyErrors = errorsOf(result).map(({ message, labels }) => new ParseError(message, labels.at(-1)?.start));
  // Where oxc still gives a tree, the error is one that tsc reports and compiles anyway, such as an overload with no body.
  if (earlyErrors.length > 0 && result.program.body.length === 0) throw earlyErrors[0];
  return { ast: programOf(result, text), visitorKeys: typeScriptKeys().visitorKeys, earlyErrors };
}

/** JavaScript at four times espree's speed; undefined where oxc finds any fault. The text must not nest deeply. */
export function draftJavaScript(
  text: string,
  { sourceType, parserOptions: { ecmaFeatures } }: LanguageOptions,
): Node | undefined {
  const result = parseFastest("draft.js", text, { sourceType, lang: ecmaFeatures?.jsx ? "jsx" : "js" });
  return errorsOf(result).length === 0 ? Object.assign(programOf(result, text), { sourceType }) : undefined;
}
