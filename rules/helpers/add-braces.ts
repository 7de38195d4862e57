import { continuesStatement } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { indentUnit, shiftLines, startsLine } from "../../engine/fix/indentation.js";
import type { Node, Ranged } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { trailOf } from "./braces.js";

/** The bodies of a loop, or of the whole `if ... else if ... else` chain that starts at `owner`. */
export function bodiesOf(owner: Node): Node[] {
  if (owner.type !== "IfStatement") return [(owner as { body: Node }).body];
  const bodies: Node[] = [];
  let link: Node | null = owner;
  for (; link?.type === "IfStatement"; link = link.alternate) bodies.push(link.consequent);
  return link ? [...bodies, link] : bodies;
}

export function isElseIf(node: Node): boolean {
  return node.type === "IfStatement" && node.parent.type === "IfStatement" && node.parent.alternate === node;
}

/** The last token of a body, leaving out a semicolon that guards the next line, as in `;[1, 2].map(f)`. */
function lastOwnToken(source: SourceCode, body: Node): Ranged {
  const last = source.getLastToken(body)!;
  const next = source.getTokenAfter(body);
  const isGuard =
    last.value === ";"
    && trailOf(body).at(-1)!.type !== "EmptyStatement"
    && next
    && continuesStatement(next.value)
    && startsLine(source, last.range[0]);
  return isGuard ? source.getTokenBefore(last)! : last;
}

function isOnHeadLine(source: SourceCode, body: Node): boolean {
  return source.isOneLine(source.getTokenBefore(body)!.range[1], lastOwnToken(source, body).range[1]);
}

/** A one-liner stays one, unless another branch of its chain takes several lines. */
function staysInline(source: SourceCode, body: Node): boolean {
  let owner = body.parent!;
  while (isElseIf(owner)) owner = owner.parent!;
  return (startsLine(source, owner.range[0]) ? bodiesOf(owner) : [body]).every(each => isOnHeadLine(source, each));
}

/** Where a statement's line ends, after the comments that trail it. */
function endWithComments(source: SourceCode, last: Ranged): number {
  return (source.getCommentsAfter(last).findLast(comment => source.onSameLine(last, comment)) ?? last).range[1];
}

/** Puts braces around the body of an `if` or a loop. `inner` holds the edits for statements that end where this one does. */
export function addBraces(source: SourceCode, body: Node, inner: () => FixResult): FixResult {
  const head = source.getTokenBefore(body)!;
  const last = lastOwnToken(source, body);
  const [headEnd, start] = [head.range[1], body.range[0]];
  if (staysInline(source, body)) {
    return [
      { range: [headEnd, headEnd], text: headEnd === start ? " { " : " {" },
      inner(),
      { range: [last.range[1], last.range[1]], text: " }" },
    ];
  }

  const owner = body.parent!;
  const indent = source.indentAt(head.value === "else" ? head.range[0] : owner.range[0]);
  const end = endWithComments(source, last);
  const next = source.getTokenAfter(last);
  const continues = owner.range[1] > body.range[1] && next && source.commentsIn(end, next.range[0]).length === 0;
  const close: FixResult = continues
    ? { range: [end, next.range[0]], text: `\n${indent}} ` }
    : { range: [end, end], text: `\n${indent}}` };
  if (!source.onSameLine(head, body)) return [{ range: [headEnd, headEnd], text: " {" }, inner(), close];

  const deeper = indent + indentUnit(source);
  const first = source.getCommentsBefore(body)[0] ?? body;
  return [
    { range: [headEnd, first.range[0]], text: ` {\n${deeper}` },
    shiftLines(source, [start, last.range[1]], indent, deeper),
    close,
    { claim: last.range },
  ];
}
