import { timed } from "../timing.js";
import type { Ranged, Token } from "./ast.js";
import { countUpTo } from "./sorted-offsets.js";
import { TokenList } from "./token-list.js";

export type TokenFilter = (token: Token) => boolean;
export type SkipOptions =
  number | TokenFilter | { includeComments?: boolean; filter?: TokenFilter | null; skip?: number };
export type CountOptions =
  number | TokenFilter | { includeComments?: boolean; filter?: TokenFilter | null; count?: number };

const END = Number.MAX_SAFE_INTEGER;

function filterOf(options: SkipOptions | CountOptions | undefined): TokenFilter | null | undefined {
  return typeof options === "function" ? options : typeof options === "object" ? options?.filter : undefined;
}

function merged(tokens: Token[], comments: Token[]): Token[] {
  const all: Token[] = [];
  let next = 0;
  for (const token of tokens) {
    while (next < comments.length && comments[next].range[0] < token.range[0]) all.push(comments[next++]);
    all.push(token);
  }
  return all.concat(comments.slice(next));
}

/** ESLint's token methods. Tokens are made on the first call that needs one. */
export abstract class TokenStore {
  private codeList?: TokenList;
  private fullList?: TokenList;
  private commentStarts?: number[];

  constructor(
    readonly text: string,
    readonly comments: Token[],
  ) {}

  protected abstract makeTokens(): Token[];

  get tokens(): Token[] {
    return this.listFor(undefined).items;
  }

  get tokensAndComments(): Token[] {
    return this.listFor(WITH_COMMENTS).items;
  }

  /** The index in `tokens` of the first token that starts at or after `offset`. */
  tokenIndexAt(offset: number): number {
    return this.listFor(undefined).from(offset);
  }

  private makeList(): TokenList {
    return timed("tokens", () => new TokenList(this.makeTokens(), this.text.length));
  }

  private listFor(options: SkipOptions | CountOptions | undefined): TokenList {
    const code = (this.codeList ??= this.makeList());
    if (typeof options !== "object" || !options?.includeComments || this.comments.length === 0) return code;
    return (this.fullList ??= new TokenList(merged(code.items, this.comments), this.text.length));
  }

  private one(start: number, end: number, step: 1 | -1, options: SkipOptions | undefined): Token | null {
    const list = this.listFor(options);
    const filter = filterOf(options);
    let skip = typeof options === "number" ? options : typeof options === "object" ? (options?.skip ?? 0) : 0;
    for (let i = step > 0 ? list.from(start) : list.until(end) - 1; i >= 0 && i < list.items.length; i += step) {
      const token = list.items[i];
      if (step > 0 ? token.range[1] > end : token.range[0] < start) break;
      if ((!filter || filter(token)) && skip-- <= 0) return token;
    }
    return null;
  }

  private many(start: number, end: number, step: 1 | -1, options: CountOptions | undefined): Token[] {
    const list = this.listFor(options);
    const filter = filterOf(options);
    const count = typeof options === "number" ? options : typeof options === "object" ? (options?.count ?? END) : END;
    const [from, until] = [list.from(start), list.until(end)];
    const found: Token[] = [];
    for (let i = step > 0 ? from : until - 1; i >= from && i < until && found.length < count; i += step) {
      if (!filter || filter(list.items[i])) found.push(list.items[i]);
    }
    return step > 0 ? found : found.reverse();
  }

  private padded(start: number, end: number, before = 0, after = 0): Token[] {
    const list = this.listFor(undefined);
    return list.items.slice(Math.max(0, list.from(start) - before), list.until(end) + after);
  }

  getTokenByRangeStart(offset: number, options?: { includeComments?: boolean }): Token | null {
    const list = this.listFor(options);
    const token = list.items[list.from(offset)];
    return token?.range[0] === offset ? token : null;
  }

  getFirstToken(node: Ranged, options?: SkipOptions): Token | null {
    return this.one(node.range[0], node.range[1], 1, options);
  }

  getLastToken(node: Ranged, options?: SkipOptions): Token | null {
    return this.one(node.range[0], node.range[1], -1, options);
  }

  getTokenBefore(node: Ranged, options?: SkipOptions): Token | null {
    return this.one(0, node.range[0], -1, options);
  }

  getTokenAfter(node: Ranged, options?: SkipOptions): Token | null {
    return this.one(node.range[1], this.text.length, 1, options);
  }

  getFirstTokenBetween(left: Ranged, right: Ranged, options?: SkipOptions): Token | null {
    return this.one(left.range[1], right.range[0], 1, options);
  }

  getLastTokenBetween(left: Ranged, right: Ranged, options?: SkipOptions): Token | null {
    return this.one(left.range[1], right.range[0], -1, options);
  }

  getFirstTokens(node: Ranged, options?: CountOptions): Token[] {
    return this.many(node.range[0], node.range[1], 1, options);
  }

  getLastTokens(node: Ranged, options?: CountOptions): Token[] {
    return this.many(node.range[0], node.range[1], -1, options);
  }

  getTokensBefore(node: Ranged, options?: CountOptions): Token[] {
    return this.many(0, node.range[0], -1, options);
  }

  getTokensAfter(node: Ranged, options?: CountOptions): Token[] {
    return this.many(node.range[1], this.text.length, 1, options);
  }

  getFirstTokensBetween(left: Ranged, right: Ranged, options?: CountOptions): Token[] {
    return this.many(left.range[1], right.range[0], 1, options);
  }

  getLastTokensBetween(left: Ranged, right: Ranged, options?: CountOptions): Token[] {
    return this.many(left.range[1], right.range[0], -1, options);
  }

  /** Numbers here widen the result by that many tokens before and after the node. */
  getTokens(node: Ranged, options?: CountOptions, after?: number): Token[] {
    if (options === undefined || typeof options === "number") {
      return this.padded(node.range[0], node.range[1], options, after);
    }
    return this.many(node.range[0], node.range[1], 1, options);
  }

  /** A number here widens the result by that many tokens on each side. */
  getTokensBetween(left: Ranged, right: Ranged, options?: CountOptions): Token[] {
    if (options === undefined || typeof options === "number") {
      return this.padded(left.range[1], right.range[0], options, options);
    }
    return this.many(left.range[1], right.range[0], 1, options);
  }

  /** The comments that lie wholly between two offsets. This needs no tokens. */
  commentsIn(start: number, end: number): Token[] {
    const starts = (this.commentStarts ??= this.comments.map(comment => comment.range[0]));
    const from = countUpTo(starts, start - 1);
    let until = from;
    while (until < starts.length && this.comments[until].range[1] <= end) until++;
    return this.comments.slice(from, until);
  }

  commentsExistBetween(left: Ranged, right: Ranged): boolean {
    // The shortest comment is `//`.
    return right.range[0] - left.range[1] > 1 && this.commentsIn(left.range[1], right.range[0]).length > 0;
  }

  getAllComments(): Token[] {
    return this.comments;
  }

  getCommentsBefore(node: Ranged): Token[] {
    return this.commentsIn(this.getTokenBefore(node)?.range[1] ?? 0, node.range[0]);
  }

  getCommentsAfter(node: Ranged): Token[] {
    return this.commentsIn(node.range[1], this.getTokenAfter(node)?.range[0] ?? this.text.length);
  }

  getCommentsInside(node: Ranged): Token[] {
    return this.commentsIn(node.range[0], node.range[1]);
  }

  isSpaceBetween(first: Ranged, second: Ranged): boolean {
    const [left, right] = first.range[0] <= second.range[0] ? [first, second] : [second, first];
    const list = this.listFor(WITH_COMMENTS);
    for (let end = left.range[1], i = list.from(end); end < right.range[0]; end = list.items[i++].range[1]) {
      if (list.items[i]?.range[0] !== end) return true;
    }
    return false;
  }
}

export const WITH_COMMENTS = Object.freeze({ includeComments: true });
