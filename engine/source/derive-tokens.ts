import type { Token } from "./ast.js";
import { Hint, type TokenHints } from "./token-hints.js";

const words = (text: string): string[] => text.split(" ");
const typed = (type: string, text: string): [string, [string, string]][] =>
  words(text).map(word => [word, [type, word]]);

/** Each word maps to its token type and to one shared copy of itself, which compares faster than a slice. */
export type Vocabulary = ReadonlyMap<string, readonly [type: string, word: string]>;

const ES5_WORDS: Vocabulary = new Map([
  ...typed(
    "Keyword",
    "break case catch continue debugger default delete do else finally for function if in instanceof",
  ),
  ...typed(
    "Keyword",
    "new return switch this throw try typeof var void while with static class const export extends import super",
  ),
  ...typed("Boolean", "true false"),
  ...typed("Null", "null"),
]);
const ES6_WORDS: Vocabulary = new Map([...ES5_WORDS, ...typed("Keyword", "let yield")]);
const TYPESCRIPT_WORDS: Vocabulary = new Map([
  ...ES6_WORDS,
  ...typed("Keyword", "enum implements interface package private protected public"),
]);

export type Grammar = "es5" | "es6" | "typescript";
const VOCABULARIES = { es5: ES5_WORDS, es6: ES6_WORDS, typescript: TYPESCRIPT_WORDS };

/** By first character, longest first. */
const PUNCTUATORS: string[][] = [];
for (const punctuator of words(
  ">>>= ... === !== **= <<= >>= >>> &&= ||= ??= => == != <= >= && || ?? ?. ++ -- += -= *= /= %= &= |= ^= << >> ** "
    + "{ } ( ) [ ] ; , < > + - * / % & | ^ ! ~ ? : = . @",
)) {
  (PUNCTUATORS[punctuator.charCodeAt(0)] ??= []).push(punctuator);
}

const IS_WORD_PART = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/u.test(String.fromCharCode(code))));
const UNICODE_WORD = /(?:[\p{ID_Continue}$\u200c\u200d]|\\u\{[\da-f]+\}|\\u[\da-f]{4})+/iuy;
const NUMBER = /0[box][\da-f_]+n?|0[0-7]+(?![\d_])|(?:\d[\d_]*n|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?[\d_]+)?)/iuy;
const WHOLE_TOKEN_TYPES = {
  [Hint.jsxName]: "JSXIdentifier",
  [Hint.jsxText]: "JSXText",
  [Hint.template]: "Template",
} as Record<number, string>;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start + 1;
}

function endOfWord(text: string, start: number): number {
  for (let end = start; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code > 127 || code === 92) return endOfMatch(UNICODE_WORD, text, start);
    if (IS_WORD_PART[code] === 0) return Math.max(end, start + 1);
  }
  return text.length;
}

function endOfString(text: string, start: number, quote: number): number {
  let end = start + 1;
  while (end < text.length && text.charCodeAt(end) !== quote) end += text.charCodeAt(end) === 92 ? 2 : 1;
  return end + 1;
}

function punctuatorAt(text: string, start: number, candidates: string[]): string {
  for (let i = 0; i < candidates.length - 1; i++) {
    const candidate = candidates[i];
    if (candidate.charCodeAt(1) !== text.charCodeAt(start + 1) || !text.startsWith(candidate, start)) continue;
    // `a?.5:1` is a conditional.
    if (candidate !== "?." || !isDigit(text.charCodeAt(start + 2))) return candidate;
  }
  return candidates[candidates.length - 1];
}

function regexToken(value: string, range: [number, number]): Token {
  const slash = value.lastIndexOf("/");
  return {
    type: "RegularExpression",
    value,
    range,
    regex: { pattern: value.slice(1, slash), flags: value.slice(slash + 1) },
  } as Token;
}

/** The tokens of text that is known to parse. Made on demand, this is cheaper than having the parser keep them. */
export function deriveTokens(text: string, { kinds, ends }: TokenHints, grammar: Grammar): Token[] {
  const vocabulary = VOCABULARIES[grammar];
  const tokens: Token[] = [];
  for (let start = 0, end: number; start < text.length; start = end) {
    const code = text.charCodeAt(start);
    const hint = kinds[start];
    let type: string;
    let value: string;
    end = start + 1;

    if (hint >= Hint.comment) {
      end = ends.get(start)!;
      if (hint === Hint.comment) continue;
      value = text.slice(start, end);
      if (hint === Hint.regex) {
        tokens.push(regexToken(value, [start, end]));
        continue;
      }
      type = WHOLE_TOKEN_TYPES[hint];
    } else if (code <= 32 || (code > 127 && /\s/u.test(text[start]))) {
      continue;
    } else if (isDigit(code) || (code === 46 && isDigit(text.charCodeAt(end)))) {
      type = "Numeric";
      value = text.slice(start, (end = endOfMatch(NUMBER, text, start)));
    } else if (code < 127 && PUNCTUATORS[code] !== undefined) {
      type = "Punctuator";
      value = hint === Hint.singleCharacter ? text[start] : punctuatorAt(text, start, PUNCTUATORS[code]);
      end = start + value.length;
    } else if (code === 34 || code === 39) {
      type = "String";
      value = text.slice(start, (end = endOfString(text, start, code)));
    } else if (code === 35) {
      type = "PrivateIdentifier";
      value = text.slice(start + 1, (end = endOfWord(text, start + 1)));
    } else {
      type = "Identifier";
      value = text.slice(start, (end = endOfWord(text, start)));
      // espree calls these three keywords even where they are names.
      const mayBeKeyword =
        hint !== Hint.name
        || (grammar !== "typescript" && (value === "static" || value === "let" || value === "yield"));
      const known = mayBeKeyword ? vocabulary.get(value) : undefined;
      if (known !== undefined) {
        type = known[0];
        value = known[1];
      }
    }
    // Until it is optimized, a literal inside another is made by a slow call.
    const range = [start, end];
    tokens.push({ type, value, range } as Token);
  }
  return tokens;
}
