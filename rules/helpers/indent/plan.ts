import { Layers } from "./layers.js";
import type { IndentSettings } from "./options.js";
import { MARGIN, type TokenGrid } from "./token-grid.js";

/** Each token has a cell, and so has the gap before it, where comments are. */
export const tokenCell = (token: number): number => 2 * token + 1;
export const gapCell = (token: number): number => 2 * token;

/**
 * Says from which earlier token, its anchor, each token hangs, and by how many levels. A later word overrides an earlier one.
 * The levels count only where the two are on different lines, so that `f({` opens one level and not two.
 */
export class Plan {
  readonly layers = new Layers();
  /** By layer. */
  readonly anchors = [MARGIN];
  /** By layer; negative where the levels count on the anchor's own line too. */
  readonly levels = [0];
  /** By cell: whether a line that starts here may have any indentation. */
  readonly free: Uint8Array;
  /** By token: whether this `(` opens a list. Any other indents what it holds by one level. */
  readonly opensList: Uint8Array;
  /** Tokens that go in the column of another. */
  readonly columns = new Map<number, number>();
  /** Tokens that go level with another, whatever is said of them later. */
  readonly pins = new Map<number, number>();
  /** The first and last tokens of the nodes that are left alone, outermost first. */
  readonly opaque: [first: number, last: number][] = [];

  constructor(
    readonly grid: TokenGrid,
    readonly settings: IndentSettings,
  ) {
    this.free = new Uint8Array(tokenCell(grid.tokens.length));
    this.opensList = new Uint8Array(grid.tokens.length);
  }

  private cover(from: number, to: number, anchor: number, levels: number): void {
    this.layers.add(from, to);
    this.anchors.push(anchor);
    this.levels.push(levels);
  }

  hang(token: number, anchor: number, levels: number): void {
    this.cover(tokenCell(token), tokenCell(token), anchor, levels);
  }

  /** Hangs the tokens `first` to `last` and the comments among them. */
  hangAll(first: number, last: number, anchor: number, levels: number): void {
    this.cover(tokenCell(first), tokenCell(last), anchor, levels);
  }

  /** Hangs what follows `previous`, up to and including `last`. */
  hangAfter(previous: number, last: number, anchor: number, levels: number): void {
    this.cover(gapCell(previous + 1), tokenCell(last), anchor, levels);
  }

  /** Hangs what lies between two tokens. */
  hangBetween(open: number, close: number, anchor: number, levels: number): void {
    this.cover(gapCell(open + 1), gapCell(close), anchor, levels);
  }

  /** Like `hangAfter`, but the levels count on the anchor's line too. */
  pushAfter(previous: number, last: number, anchor: number, levels: number): void {
    this.hangAfter(previous, last, anchor, -levels);
  }

  release(token: number): void {
    this.free[tokenCell(token)] = 1;
  }
}
