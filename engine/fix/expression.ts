import type { Node, Range } from "../source/ast.js";
import { Precedence, fitsOperand, operatorPrecedence, precedenceOf } from "../source/precedence.js";

/** Code that is kept from the source. Its own parentheses come along where the new place needs some. */
export interface Kept {
  readonly node: Node;
  readonly parenthesize: boolean;
}

/** New text, kept code, or a stretch of the source to keep exactly. */
export type Piece = string | Kept | Range;

/** A new expression, built from text and kept code. Kept code is not rewritten, so fixes inside it land in the same pass. */
export interface Expression {
  readonly pieces: readonly Piece[];
  readonly precedence: number;
}

export type Operand = Expression | Node;

export function precedenceOfOperand(operand: Operand): number {
  return "pieces" in operand ? operand.precedence : precedenceOf(operand);
}

function piecesOf(operand: Operand, parenthesize: boolean): readonly Piece[] {
  if (!("pieces" in operand)) return [{ node: operand, parenthesize }];
  return parenthesize ? ["(", ...operand.pieces, ")"] : operand.pieces;
}

/** `operand` as pieces, in parentheses if it binds less tightly than `minimum`. */
export function atLeast(minimum: number, operand: Operand): readonly Piece[] {
  return piecesOf(operand, precedenceOfOperand(operand) < minimum);
}

/** For example `expression(Precedence.call, "Number(", atLeast(Precedence.assignment, node), ")")`. */
export function expression(precedence: number, ...parts: (string | readonly Piece[])[]): Expression {
  return { precedence, pieces: parts.flatMap(part => (typeof part === "string" ? [part] : part)) };
}

export function binary(operator: string, left: Operand, right: Operand): Expression {
  const side = (operand: Operand, which: "left" | "right"): readonly Piece[] =>
    piecesOf(operand, !fitsOperand(precedenceOfOperand(operand), operator, which));
  return expression(operatorPrecedence(operator), side(left, "left"), ` ${operator} `, side(right, "right"));
}

export function unary(operator: string, operand: Operand): Expression {
  return expression(Precedence.unary, operator, atLeast(Precedence.unary, operand));
}

export function assignment(operator: string, target: Operand, value: Operand): Expression {
  return expression(
    Precedence.assignment,
    atLeast(Precedence.call, target),
    ` ${operator} `,
    atLeast(Precedence.assignment, value),
  );
}
