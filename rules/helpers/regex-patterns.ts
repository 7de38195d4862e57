import type { AST, RegExpValidator } from "@eslint-community/regexpp";
import type { RegExpVisitor } from "@eslint-community/regexpp/visitor";
import { lazyPackage } from "../../engine/lazy-package.js";

const regexpp = lazyPackage<typeof import("@eslint-community/regexpp")>("@eslint-community/regexpp");

export type PatternCharacter = AST.Character;

/** Walks the parts of a pattern. One that does not parse has none. */
export function visitPattern(pattern: string, flags: string, handlers: RegExpVisitor.Handlers): void {
  const { RegExpParser, visitRegExpAST } = regexpp();
  const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  let tree: AST.Pattern;
  try {
    tree = new RegExpParser().parsePattern(pattern, 0, pattern.length, mode);
  } catch {
    return;
  }
  visitRegExpAST(tree, handlers);
}

/** Whether `/pattern/flags` is a literal in that version of the language. */
export function isValidLiteral(pattern: string, flags: string, ecmaVersion: number): boolean {
  const known = (ecmaVersion < 2015 ? 5 : Math.min(ecmaVersion, 2025)) as RegExpValidator.Options["ecmaVersion"];
  try {
    regexpp().validateRegExpLiteral(`/${pattern}/${flags}`, { ecmaVersion: known });
    return true;
  } catch {
    return false;
  }
}
