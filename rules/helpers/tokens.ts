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
