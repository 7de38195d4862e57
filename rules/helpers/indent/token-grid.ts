import type { Ranged, Token } from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";

/** Where an index would name a token, this stands for the left margin. */
export const MARGIN = -1;

const isBlank = (code: number): boolean => code === 32 || code === 9;

/** A file's tokens by index, with the line of each and the partner of each bracket. */
export class TokenGrid {
  readonly tokens: Token[];
  /** The line on which each token starts. */
  readonly lines: Int32Array;
  /** For each of `()[]{}`, the index of its other half. */
  readonly partners: Int32Array;
  /** The character code of each one-character punctuator, else 0. */
  readonly marks: Uint8Array;

  constructor(readonly source: SourceCode) {
    const {
      text,
      lineTable: { starts },
    } = source;
    const tokens = (this.tokens = source.tokens);
    const lines = (this.lines = new Int32Array(tokens.length));
    const partners = (this.partners = new Int32Array(tokens.length));
    const marks = (this.marks = new Uint8Array(tokens.length));
    const open: number[] = [];
    for (let i = 0, line = 1; i < tokens.length; i++) {
      const { type, range } = tokens[i];
      while (line < starts.length && starts[line] <= range[0]) line++;
      lines[i] = line;
      if (range[1] - range[0] !== 1 || type !== "Punctuator") continue;
      const code = (marks[i] = text.charCodeAt(range[0]));
      if (code === 40 || code === 91 || code === 123) open.push(i);
      else if (code === 41 || code === 93 || code === 125) partners[(partners[i] = open.pop() ?? i)] = i;
    }
  }

  first(node: Ranged): number {
    return this.source.tokenIndexAt(node.range[0]);
  }

  last(node: Ranged): number {
    return this.source.tokenIndexAt(node.range[1]) - 1;
  }

  is(token: number, punctuator: string): boolean {
    return this.marks[token] === punctuator.charCodeAt(0);
  }

  closes(token: number): boolean {
    return this.is(token, ")") || this.is(token, "]") || this.is(token, "}");
  }

  /** The first such punctuator from `token` on. */
  find(token: number, punctuator: string): number {
    return this.marks.indexOf(punctuator.charCodeAt(0), token);
  }

  /** The token that follows an operand and its closing parentheses. */
  after(operand: Ranged): number {
    let token = this.last(operand) + 1;
    while (this.is(token, ")")) token++;
    return token;
  }

  /** The token that precedes an operand and its opening parentheses. */
  before(operand: Ranged): number {
    let token = this.first(operand) - 1;
    while (this.is(token, "(")) token--;
    return token;
  }

  endLine(token: number): number {
    const line = this.lines[token];
    return this.lines[token + 1] === line ? line : this.source.lineOf(this.tokens[token].range[1]);
  }

  /** The first token that starts on the line of this one. */
  leaderOf(token: number): number {
    return this.source.tokenIndexAt(this.source.lineTable.startOf(this.lines[token]));
  }

  /** Whether only white space comes before the token on its line. */
  startsLine(token: number): boolean {
    if (token > 0 && this.lines[token - 1] === this.lines[token]) return false;
    return this.isIndentation(this.source.lineTable.startOf(this.lines[token]), this.tokens[token].range[0]);
  }

  isIndentation(start: number, end: number): boolean {
    const { text } = this.source;
    for (let at = start; at < end; at++) if (!isBlank(text.charCodeAt(at))) return /^\s*$/u.test(text.slice(at, end));
    return true;
  }

  /** The white space that starts the token's line. */
  indentOf(token: number): string {
    return this.source.indentAt(this.tokens[token].range[0]);
  }
}
