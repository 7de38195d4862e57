import type { Ranged, Token } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";

/** JSX text can spell `(` too, so the type counts. */
export function isPunctuator(token: Token | null | undefined, value: string): boolean {
  return token?.value === value && token.type === "Punctuator";
}

export function punctuatorAfter(source: SourceCode, place: Ranged, value: string): Token {
  return source.getTokenAfter(place, token => isPunctuator(token, value))!;
}

export function punctuatorBefore(source: SourceCode, place: Ranged, value: string): Token {
  return source.getTokenBefore(place, token => isPunctuator(token, value))!;
}

/** The operator that follows an operand and any parentheses around it. */
export function operatorAfter(source: SourceCode, operand: Ranged): Token {
  return source.getTokenAfter(operand, token => !isPunctuator(token, ")"))!;
}

/** The operator that precedes an operand and any parentheses around it. */
export function operatorBefore(source: SourceCode, operand: Ranged): Token {
  const { tokens } = source;
  let index = source.tokenIndexAt(operand.range[0]) - 1;
  while (isPunctuator(tokens[index], "(")) index--;
  return tokens[index];
}

export function firstToken(source: SourceCode, place: Ranged): Token {
  return source.tokens[source.tokenIndexAt(place.range[0])];
}

export function lastToken(source: SourceCode, place: Ranged): Token {
  return source.tokens[source.tokenIndexAt(place.range[1]) - 1];
}

export function tokenBefore(source: SourceCode, place: Ranged): Token | undefined {
  return source.tokens[source.tokenIndexAt(place.range[0]) - 1];
}

export function tokenAfter(source: SourceCode, place: Ranged): Token | undefined {
  return source.tokens[source.tokenIndexAt(place.range[1])];
}

/** The token or comment just before `place`. */
export function neighborBefore(source: SourceCode, place: Ranged): Token | undefined {
  const token = tokenBefore(source, place);
  const start = token?.range[1] ?? 0;
  return place.range[0] - start < 2 ? token : (source.commentsIn(start, place.range[0]).at(-1) ?? token);
}

/** The token or comment just after `place`. */
export function neighborAfter(source: SourceCode, place: Ranged): Token | undefined {
  const token = tokenAfter(source, place);
  const end = token?.range[0] ?? source.text.length;
  return end - place.range[1] < 2 ? token : (source.commentsIn(place.range[1], end)[0] ?? token);
}

/** The token that the character at `offset` is part of. */
export function tokenCovering(source: SourceCode, offset: number): Token | undefined {
  const token = source.tokens[source.tokenIndexAt(offset + 1) - 1] as Token | undefined;
  return token && offset < token.range[1] ? token : undefined;
}
