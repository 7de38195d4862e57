import { commentsAsText } from "../../../engine/fix/cuts.js";
import type { Edit } from "../../../engine/fix/fix.js";
import type { Node, Range } from "../../../engine/source/ast.js";
import { quoteOf, semicolonOf } from "../project/script.js";
import type { ParsedFile } from "./module-file.js";
import { Names } from "./names.js";

/** Writes new code for one file, in its style. */
export class Writer {
  readonly names: Names;
  readonly semicolon: string;
  /** Statements for the top of the file, and for its end. */
  readonly opening: string[] = [];
  readonly closing: string[] = [];
  private readonly quote: string;

  constructor(readonly file: ParsedFile) {
    this.names = new Names(file.source);
    this.semicolon = semicolonOf(file.source);
    this.quote = quoteOf(file.source);
  }

  string(value: string): string {
    const double = JSON.stringify(value);
    return this.quote === '"' || /["']/u.test(value) ? double : `'${double.slice(1, -1)}'`;
  }

  declare(statement: string): void {
    this.opening.push(statement + this.semicolon);
  }

  append(statement: string): void {
    this.closing.push(statement + this.semicolon);
  }

  /** Replaces a stretch, and puts its comments before the new text. */
  replace(range: Range, text: string): Edit {
    return { range, text: commentsAsText(this.file.source, range) + text };
  }

  /** Replaces a name, which may also be the key in `{ name }`. */
  replaceName(node: Node, text: string): Edit {
    const isKey = node.parent?.type === "Property" && node.parent.shorthand;
    return this.replace(node.range, isKey ? `${this.file.source.getText(node)}: ${text}` : text);
  }

  /** Adds text after a statement and the comment beside it. */
  after(statement: Node, text: string): Edit {
    const { source } = this.file;
    const [, end] = (
      source.getCommentsAfter(statement).findLast(comment => source.onSameLine(statement, comment)) ?? statement
    ).range;
    return { range: [end, end], text };
  }
}
