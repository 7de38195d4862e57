import type { Location, Position, Range } from "./ast.js";
import { countUpTo } from "./sorted-offsets.js";

export const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/u;

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

/** Converts between offsets and lines. Lines count from 1. */
export class LineTable {
  readonly starts: number[] = [0];

  constructor(private readonly text: string) {
    if (/[\r\u2028\u2029]/u.test(text)) {
      for (const match of text.matchAll(new RegExp(LINE_BREAK, "gu"))) this.starts.push(match.index + match[0].length);
    } else {
      for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
    }
  }

  get count(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    return countUpTo(this.starts, offset) || 1;
  }

  startOf(line: number): number {
    return this.starts[line - 1];
  }

  /** The offset of the line's break, or of the text's end. */
  endOf(line: number): number {
    if (line >= this.starts.length) return this.text.length;
    const next = this.starts[line];
    return next - (this.text.charCodeAt(next - 1) === 10 && this.text.charCodeAt(next - 2) === 13 ? 2 : 1);
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, column: offset - this.starts[line - 1] };
  }

  locationOf(range: Range): Location {
    return { start: this.positionOf(range[0]), end: this.positionOf(range[1]) };
  }

  /** Clamps to the text, since plugins report places such as line 0 or column -1. */
  offsetOf({ line, column }: Position): number {
    const start = this.starts[Math.max(line, 1) - 1] ?? this.text.length;
    return Math.min(start + Math.max(column || 0, 0), this.text.length);
  }
}

/** The line end that most lines of `text` have. */
export function dominantLineEnd(text: string): "\n" | "\r\n" {
  if (!text.includes("\r\n")) return "\n";
  return text.split("\r\n").length * 2 > text.split("\n").length + 1 ? "\r\n" : "\n";
}
