import type { Edit, Fix } from "../fix/fix.js";
import type { Range, Token } from "../source/ast.js";
import { dominantLineEnd } from "../source/line-table.js";
import { isPragma } from "../source/pragmas.js";
import { countUpTo } from "../source/sorted-offsets.js";
import type { SourceCode } from "../source/source-code.js";

/** Pragmas about the file, a region or their own line. */
const UNATTACHED =
  /^[\s*]*(?:eslint(?:-disable(?:-line)?|-enable|-env)?(?:\s|$)|globals?\s|exported\s|js[hl]int\s|@ts-(?:no)?check|@(?:no)?flow|@jsx|\/)/u;

/** Whether another tool reads this comment as being about the line below it. */
const guardsNextLine = (comment: Token): boolean =>
  comment.type !== "Shebang"
  && ((isPragma(comment) && !UNATTACHED.test(comment.value)) || /(?:disable|ignore)[\w-]*-next\b/u.test(comment.value));

const insertion = (offset: number, text: string): Edit => ({ range: [offset, offset], text });

function fixOf(edits: Edit[], reported?: Range): Fix {
  const span: Range = [edits[0].range[0], edits.at(-1)!.range[1]];
  return {
    ruleId: "disable-comment",
    edits,
    span,
    reported: reported ?? [-1, -1],
    kind: "layout",
    exclusive: false,
    editsPragmas: true,
  };
}

/** Where a disable comment can stand in one JavaScript or TypeScript text. */
export class CommentPlaces {
  /** Tokens and comments. */
  private readonly items: Token[];
  private readonly starts: number[];
  /** The offsets before, between and after the children of JSX elements. */
  private readonly childBorders = new Set<number>();
  private readonly lineEnd: string;

  constructor(private readonly source: SourceCode) {
    this.items = source.tokensAndComments;
    this.starts = this.items.map(({ range }) => range[0]);
    this.lineEnd = dominantLineEnd(source.text);
    const addBorders = (parts: { range: Range }[]): void =>
      parts.forEach(({ range }) => this.childBorders.add(range[1]));
    for (const { openingElement, children, closingElement } of source.nodesOfType("JSXElement")) {
      if (closingElement) addBorders([openingElement, ...children]);
    }
    for (const { openingFragment, children } of source.nodesOfType("JSXFragment")) {
      addBorders([openingFragment, ...children]);
    }
  }

  /** The ways to turn rules off for a line, the plainest first. */
  fixesFor(line: number, ruleIds: readonly string[]): Fix[] {
    const rules = ruleIds.join(", ");
    const fixes = [
      this.extension(line, rules),
      this.above(line, rules),
      this.beside(line, rules),
      this.around(line, rules),
    ];
    return fixes.filter(fix => fix !== undefined);
  }

  private lastStartingBefore(offset: number): Token | undefined {
    return this.items[countUpTo(this.starts, offset - 1) - 1];
  }

  /** The token or comment that has text on both sides of the offset. */
  private holderOf(offset: number): Token | undefined {
    const item = this.lastStartingBefore(offset);
    return item && item.range[1] > offset ? item : undefined;
  }

  /** The comments that end on a line. */
  private commentsOn(line: number): Token[] {
    const { lineTable } = this.source;
    const [first, last] = [lineTable.startOf(line), lineTable.endOf(line)];
    return this.source.commentsIn(this.holderOf(first)?.range[0] ?? first, last);
  }

  private block(offset: number, words: string): Edit {
    if (this.childBorders.has(offset)) return insertion(offset, `{/* ${words} */}`);
    // `a /` and a comment would make `a //`.
    const [before, after] = [this.source.text[offset - 1], this.source.text[offset]].map(neighbour =>
      /\S/u.test(neighbour ?? "") ? " " : "",
    );
    return insertion(offset, `${before}/* ${words} */${after}`);
  }

  private extension(line: number, rules: string): Fix | undefined {
    for (const [label, commentLine] of [
      ["next-line", line - 1],
      ["line", line],
    ] as const) {
      for (const comment of commentLine > 0 ? this.commentsOn(commentLine) : []) {
        const list = new RegExp(
          `^\\s*eslint-disable-${label}\\s+(?!--)[^]*?[^\\s,](?=[\\s,]*(?:\\s--+\\s|$))`,
          "u",
        ).exec(comment.value);
        if (list) {
          return fixOf([insertion(comment.range[0] + "//".length + list[0].length, `, ${rules}`)], comment.range);
        }
      }
    }
    return undefined;
  }

  private above(line: number, rules: string): Fix | undefined {
    const { lineTable, text } = this.source;
    const start = lineTable.startOf(line);
    let previous = line - 1;
    while (previous > 0 && text.slice(lineTable.startOf(previous), lineTable.endOf(previous)).trim() === "") previous--;
    // A shebang, or a block such as `/** @jest-environment node */`, counts only as the first thing in the file.
    const isPinned =
      previous > 0 ? this.commentsOn(previous).some(guardsNextLine) : this.commentsOn(line).some(isPragma);
    const holder = this.holderOf(start);
    // A comment between two lines of JSX text would take the space from between their words.
    const isAtTextEdge =
      holder?.type === "JSXText"
      && [text.slice(holder.range[0], start), text.slice(start, holder.range[1])].some(side => side.trim() === "");
    if (isPinned || (holder && !isAtTextEdge)) return undefined;
    const words = `eslint-disable-next-line ${rules}`;
    const comment = holder || this.childBorders.has(start) ? `{/* ${words} */}` : `// ${words}`;
    return fixOf([insertion(start, this.source.indentAt(start) + comment + this.lineEnd)]);
  }

  private beside(line: number, rules: string): Fix | undefined {
    const [start, end] = [this.source.lineTable.startOf(line), this.source.lineTable.endOf(line)];
    const words = `eslint-disable-line ${rules}`;
    const last = this.lastStartingBefore(end);
    if (!last || last.type === "Shebang" || last.range[1] < start) return undefined;
    if (last.type === "Line" || last.range[1] > end) {
      return last.range[0] < start ? undefined : fixOf([this.block(last.range[0], words)]);
    }
    return fixOf([this.childBorders.has(end) ? this.block(end, words) : insertion(last.range[1], ` // ${words}`)]);
  }

  /** For a line that lies wholly inside a template, a comment or JSX text. Only this fix is `exclusive`. */
  private around(line: number, rules: string): Fix | undefined {
    const { lineTable, text } = this.source;
    const first = this.lastStartingBefore(lineTable.startOf(line) + 1);
    const last = this.holderOf(lineTable.endOf(line)) ?? this.items[countUpTo(this.starts, lineTable.endOf(line))];
    if (!first || first.type === "Shebang") return undefined;
    const closing = last?.type === "Line" ? last.range[0] : last?.range[1];
    const ending =
      closing === undefined || closing === text.length ? [] : [this.block(closing, `eslint-enable ${rules}`)];
    return { ...fixOf([this.block(first.range[0], `eslint-disable ${rules}`), ...ending]), exclusive: true };
  }
}
