import type { Token } from "./ast.js";

/** Tokens in order, with a constant-time look-up by offset. */
export class TokenList {
  private readonly indexAt: Int32Array;

  constructor(
    readonly items: Token[],
    private readonly textLength: number,
  ) {
    const indexAt = (this.indexAt = new Int32Array(textLength + 1));
    let offset = 0;
    for (let i = 0; i < items.length; i++) {
      for (const start = items[i].range[0]; offset <= start; offset++) indexAt[offset] = i;
    }
    indexAt.fill(items.length, offset);
  }

  /** The index of the first token that starts at or after `offset`. */
  from(offset: number): number {
    return offset <= 0 ? 0 : offset > this.textLength ? this.items.length : this.indexAt[offset];
  }

  /** One past the index of the last token that ends at or before `offset`. */
  until(offset: number): number {
    const index = this.from(offset);
    return index > 0 && this.items[index - 1].range[1] > offset ? index - 1 : index;
  }
}
