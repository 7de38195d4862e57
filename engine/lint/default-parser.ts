import { type LanguageOptions, type Parser, type ParserResult, isTypeScriptFile } from "../source/language-options.js";
import { espree } from "../source/parse-espree.js";
import { parseSource } from "../source/parse.js";

/** Espree, except that it reads TypeScript where `filePath` says so, as the linter does. */
function defaultParser(languageOptions: LanguageOptions): Parser {
  const parseForESLint = (text: string, options?: { filePath?: string }): ParserResult => {
    if (!options?.filePath || !isTypeScriptFile(options.filePath)) {
      const { ecmaVersion, sourceType } = languageOptions;
      return {
        ast: espree().parse(text, { ecmaVersion, sourceType, ...options } as never),
        visitorKeys: espree().VisitorKeys,
      };
    }
    const source = parseSource(text, options.filePath, languageOptions);
    source.complete();
    return { ast: source.ast, visitorKeys: source.visitorKeys };
  };
  return { ...espree(), parseForESLint, parse: (text, options) => parseForESLint(text, options).ast };
}

const completed = new WeakMap<LanguageOptions, LanguageOptions>();

/** The options as plugins expect them: always with a parser, which rules such as import's use on other files. */
export function withDefaultParser(options: LanguageOptions): LanguageOptions {
  if (options.parser) return options;
  let full = completed.get(options);
  if (!full) {
    full = {
      ...options,
      parser: defaultParser(options),
      parserOptions: { ...options.parserOptions, sourceType: options.sourceType },
    };
    completed.set(options, full);
  }
  return full;
}
