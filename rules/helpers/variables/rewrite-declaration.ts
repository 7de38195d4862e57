import { continuesStatement, isInStatementList, needsSemicolonBefore } from "../../../engine/fix/adjacency.js";
import type { FixResult } from "../../../engine/fix/fix.js";
import { indentUnit, shiftLines, startsLine } from "../../../engine/fix/indentation.js";
import { type Node, type Range, type Token, closest } from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import {
  breakLike,
  columnOf,
  commentEndingLine,
  commentsOfGap,
  docCommentOf,
  endsLine,
  isLoopHead,
  omitsSemicolons,
  realign,
  removeStatements,
} from "./declarator-layout.js";
import type { Declaration, Declarator } from "./one-var-style.js";

/** What a declarator becomes. */
export type Form = Declaration["kind"] | "assignment" | "removed";

export interface Rewrite {
  readonly declaration: Declaration;
  /** One for each declarator. In a loop's head or an unbraced body, those that stay must be alike. */
  readonly forms: readonly Form[];
  /** Gives each declarator its own statement, not only those whose forms differ. */
  readonly split: boolean;
  /** Comments that the caller writes elsewhere. */
  readonly moved?: ReadonlySet<Token>;
}

interface Kept {
  readonly declarator: Declarator;
  readonly form: Form;
  readonly index: number;
}

export const statementOf = (declaration: Declaration): Node =>
  declaration.parent.type === "ExportNamedDeclaration" ? declaration.parent : declaration;

export function keywordOf(source: SourceCode, { range, kind, declare }: Declaration): Range {
  const start = declare ? source.text.indexOf(kind, range[0]) : range[0];
  return [start, start + kind.length];
}

/** Whether the statement needs a semicolon once it starts with `text`, even if the declarators above it that have no value go too. */
function needsGuard(source: SourceCode, statement: Node, text: string): boolean {
  if (!continuesStatement(text) || !isInStatementList(statement)) return false;
  for (let first = statement; !needsSemicolonBefore(source, first, text);) {
    const last = source.getTokenBefore(first);
    const above =
      last
      && closest(
        source.getNodeByRangeIndex(last.range[0]),
        (node): node is Declaration => node.type === "VariableDeclaration",
      );
    if (!above || above.range[1] !== last.range[1]) return false;
    if (last.value !== ";") return true;
    if (above.parent !== statement.parent || above.declarations.some(({ init }) => init)) return false;
    first = above;
  }
  return true;
}

class Rewriter {
  private readonly statement: Node;
  private readonly indent: string;
  private readonly inList: boolean;
  private readonly kept: Kept[];
  /** The statement's end, or that of a comment after it that moves away. */
  private readonly end: number;

  constructor(
    private readonly source: SourceCode,
    private readonly rewrite: Rewrite,
  ) {
    const { declaration, forms, moved } = rewrite;
    this.statement = statementOf(declaration);
    this.indent = source.indentAt(this.statement.range[0]);
    this.inList = isInStatementList(this.statement);
    this.kept = declaration.declarations
      .map((declarator, index) => ({ declarator, form: forms[index], index }))
      .filter(({ form }) => form !== "removed");
    const trailing = moved && commentEndingLine(source, declaration.range[1]);
    this.end = (trailing && moved.has(trailing) ? trailing : declaration).range[1];
  }

  /** Statements that vanish are added to `removals`, since neighbours share their blank lines. */
  edits(removals: Range[]): FixResult {
    const { kept } = this;
    if (kept.length === 0) return this.removal(removals);
    const edits: FixResult[] = [this.head(kept[0]), this.tail(kept[kept.length - 1])];
    for (let i = 0, leader = kept[0]; i < kept.length; i++) {
      const starts = i === 0 || this.separates(kept[i - 1], kept[i]);
      if (starts) leader = kept[i];
      if (i > 0) {
        edits.push(starts ? this.boundary(kept[i - 1], kept[i]) : this.continuation(leader, kept[i - 1], kept[i]));
      }
      if (starts && this.inList) {
        edits.push(this.realigned(kept[i], i + 1 < kept.length && !this.separates(kept[i], kept[i + 1])));
      }
      if (kept[i].form === "assignment") edits.push(this.asAssignment(kept[i].declarator));
    }
    return edits;
  }

  private separates(left: Kept, right: Kept): boolean {
    return this.inList && (this.rewrite.split || left.form !== right.form || left.form === "assignment");
  }

  private commentsIn(start: number, end: number): Token[] {
    return end - start < 3
      ? []
      : this.source.commentsIn(start, end).filter(comment => !this.rewrite.moved?.has(comment));
  }

  private needsParentheses({ id }: Declarator): boolean {
    return id.type === "ObjectPattern" && !isLoopHead(this.rewrite.declaration);
  }

  private prefixOf({ declarator, form }: Kept): string {
    if (form === "assignment") return this.needsParentheses(declarator) ? "(" : "";
    const { declaration } = this.rewrite;
    return `${this.statement === declaration ? "" : "export "}${declaration.declare ? "declare " : ""}${form} `;
  }

  private openingOf(item: Kept): string {
    return this.prefixOf(item) || this.source.text[item.declarator.range[0]];
  }

  private head(first: Kept): FixResult {
    const {
      source,
      statement,
      rewrite: { declaration },
    } = this;
    if (first.declarator === declaration.declarations[0] && first.form !== "assignment") {
      const range = keywordOf(source, declaration);
      // A keyword may stay alone on its line only above a list.
      const leadsList = this.kept.length > 1 && !this.separates(first, this.kept[1]);
      if (leadsList || source.isOneLine(range[1], first.declarator.range[0])) {
        return first.form !== declaration.kind && { range, text: first.form };
      }
    }
    const range: Range = [statement.range[0], first.declarator.range[0]];
    const guard = needsGuard(source, statement, this.openingOf(first)) ? ";" : "";
    return { range, text: this.leadingComments(range) + guard + this.prefixOf(first) };
  }

  private leadingComments([start, end]: Range): string {
    const { source, indent } = this;
    return this.commentsIn(start, end)
      .map(comment => {
        const words = commentsOfGap(source, comment.range[0], [comment], indent).text;
        return words + (endsLine(source, comment.range[1]) ? `\n${indent}` : " ");
      })
      .join("");
  }

  private tail({ declarator }: Kept): FixResult {
    const {
      source,
      indent,
      end,
      rewrite: { declaration },
    } = this;
    const start = declarator.range[1];
    const closing = source.text.slice(start, declaration.range[1]);
    if (declarator === declaration.declarations.at(-1)) {
      // Comma-first style may put the semicolon on a line of its own.
      const isAdrift =
        this.kept.length > 1
        && this.rewrite.split
        && /^\s*\n[ \t]*;$/u.test(closing)
        && endsLine(source, declaration.range[1]);
      return isAdrift && { range: [start, declaration.range[1]], text: ";" };
    }
    const comments = this.commentsIn(start, end);
    const isOpen =
      !closing.endsWith(";")
      && endsLine(source, end)
      && !continuesStatement(source.getTokenAfter(declaration)?.value ?? "");
    const after = comments.at(-1)?.type === "Line" && !endsLine(source, end) ? `\n${indent}` : "";
    return {
      range: [start, end],
      text:
        (isOpen || isLoopHead(declaration) ? "" : ";") + commentsOfGap(source, start, comments, indent).text + after,
    };
  }

  private hasOwnLines(): boolean {
    const {
      source,
      statement: { range },
    } = this;
    return (
      startsLine(source, range[0]) && (endsLine(source, range[1]) || commentEndingLine(source, range[1]) !== undefined)
    );
  }

  private boundary(left: Kept, right: Kept): FixResult {
    const { source, indent } = this;
    const [start, end] = [left.declarator.range[1], right.declarator.range[0]];
    const comments = this.commentsIn(start, end);
    // In `a /* why */, b` the comment stays inside the first statement.
    const inner =
      comments[0]
      && /^[ \t]*$/u.test(source.text.slice(start, comments[0].range[0]))
      && source.text[comments[0].range[1]] === ","
        ? comments.shift()
        : undefined;
    const from = inner?.range[1] ?? start;
    const carried = commentsOfGap(source, from, comments, indent);
    const space =
      breakLike(source.text.slice(carried.end, end), indent)
      ?? (comments.length === 0 && this.hasOwnLines() ? `\n${indent}` : " ");
    const isBare = space !== " " && source.text[this.statement.range[1] - 1] !== ";" && omitsSemicolons(source);
    const guard = isBare && continuesStatement(this.openingOf(right)) ? ";" : "";
    return { range: [from, end], text: `${isBare ? "" : ";"}${carried.text}${space}${guard}${this.prefixOf(right)}` };
  }

  private continuation(leader: Kept, left: Kept, right: Kept): FixResult {
    const { source, indent } = this;
    const [start, end] = [left.declarator.range[1], right.declarator.range[0]];
    const own = source.indentAt(end);
    const prefix = right.form === "assignment" ? this.prefixOf(right) : "";
    if (right.index > left.index + 1) {
      const carried = commentsOfGap(source, start, this.commentsIn(start, end), own);
      return {
        range: [start, end],
        text: `,${carried.text}${breakLike(source.text.slice(carried.end, end), own) ?? " "}${prefix}`,
      };
    }
    if (prefix) return { range: [end, end], text: prefix };
    const isAligned =
      this.inList
      && startsLine(source, end)
      && own.length === columnOf(source, leader.declarator.range[0])
      && this.followsKeywordWidth();
    return (
      isAligned
      && shiftLines(source, [start, right.declarator.range[1]], own, indent + " ".repeat(this.prefixOf(leader).length))
    );
  }

  /** Four spaces under `var ` are alignment, unless they are the file's indent anyway. */
  private followsKeywordWidth(): boolean {
    return indentUnit(this.source) === "  ";
  }

  private realigned(item: Kept, hangs: boolean): FixResult {
    const { source, indent, statement } = this;
    if (!startsLine(source, statement.range[0]) || (hangs && !this.followsKeywordWidth())) return null;
    const fate =
      this.rewrite.declaration.declarations.length === 1 ? "was alone" : hangs ? "leads others" : "now alone";
    return realign(source, item.declarator, indent, indent.length + this.prefixOf(item).length, fate);
  }

  private asAssignment(declarator: Declarator): FixResult {
    const { id, range } = declarator;
    const annotation = id.typeAnnotation;
    return [
      annotation && { range: [annotation.range[0] - (declarator.definite ? 1 : 0), annotation.range[1]], text: "" },
      this.needsParentheses(declarator) && { range: [range[1], range[1]], text: ")" },
    ];
  }

  private removal(removals: Range[]): FixResult {
    const { source, statement } = this;
    const doc = this.rewrite.moved && docCommentOf(source, statement);
    const range: Range = [(doc && this.rewrite.moved?.has(doc) ? doc : statement).range[0], this.end];
    const next = source.getTokenAfter(statement);
    // Without the statement, the next one could continue the last, or become a directive.
    const isNeeded = next !== null && (next.type === "String" || needsGuard(source, statement, next.value));
    const filler = isLoopHead(this.rewrite.declaration) ? "" : !this.inList ? "{}" : isNeeded ? ";" : "";
    const text = this.leadingComments(range) + filler;
    const trailing = text === "" && this.inList && commentEndingLine(source, range[1]);
    if (trailing) return { range: [range[0], trailing.range[0]], text };
    if (text !== "" || !this.inList) return { range, text: endsLine(source, range[1]) ? text.trimEnd() : text };
    removals.push(range);
    return null;
  }
}

/** Changes the keywords of declarators, splits them, and turns them into assignments or removes them, as a person would lay it out. */
export function rewriteDeclarations(source: SourceCode, rewrites: readonly Rewrite[]): FixResult[] {
  const removals: Range[] = [];
  const edits = rewrites.map(rewrite => new Rewriter(source, rewrite).edits(removals));
  return [edits, removals.length > 0 && removeStatements(source, removals)];
}
