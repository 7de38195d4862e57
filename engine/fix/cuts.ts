import type { Node, NodeOf, Range } from "../source/ast.js";
import { isInPrologue, isStringStatement } from "../source/prologue.js";
import type { SourceCode } from "../source/source-code.js";
import { isInStatementList, needsSemicolonBefore, wouldFuse } from "./adjacency.js";
import type { Edit, FixResult } from "./fix.js";
import { startsLine } from "./indentation.js";

/** The comments in a range, as text that can stand before code. */
export function commentsAsText(source: SourceCode, [start, end]: Range): string {
  return source
    .commentsIn(start, end)
    .map(comment => source.getText(comment) + (comment.type === "Block" ? " " : `\n${source.indentAt(start)}`))
    .join("");
}

/** Replaces whole tokens with `text`, or with nothing. Their comments stay, and the neighbours do not run together. */
export function cut(source: SourceCode, range: Range, text = ""): Edit {
  const before = source.getTokenBefore({ range });
  const after = source.getTokenAfter({ range });
  const left = before?.range[1] === range[0] ? before.value : "";
  const right = after?.range[0] === range[1] ? after.value : "";
  const comments = commentsAsText(source, range);
  const middle = comments && `${/\S/u.test(source.text[range[0] - 1] ?? "") ? " " : ""}${comments}`;
  const isSpaced = text === "" && /[\s;,)]/u.test(source.text[range[1]] ?? " ");
  const kept = (isSpaced ? middle.replace(/\*\/ $/u, "*/") : middle) + text;
  if (kept === "") return { range, text: wouldFuse(left, right) ? " " : "" };
  return { range, text: (wouldFuse(left, kept) ? " " : "") + kept + (wouldFuse(kept, right) ? " " : "") };
}

/** Whether a class member, once it starts with `text`, would continue the field above it. */
export function continuesField(source: SourceCode, member: Node, text: string): boolean {
  if (member.parent?.type !== "ClassBody") return false;
  const members: Node[] = member.parent.body;
  const previous = members[members.indexOf(member) - 1];
  if (
    !previous
    || !/PropertyDefinition|AccessorProperty/u.test(previous.type)
    || source.getText(previous).endsWith(";")
  ) {
    return false;
  }
  // A field that is named like a modifier would modify the next member.
  if (/^(?:static\s+)?(?:get|set|static)$/u.test(source.getText(previous))) return true;
  return Boolean((previous as { value?: Node }).value) && /^(?:\[|\*|in$|instanceof$)/u.test(text);
}

/** The node with its line, if it has the line to itself. */
function withOwnLine(source: SourceCode, { range: [start, end] }: Node): Range {
  const { lineTable } = source;
  const last = source.lineOf(end);
  const isAlone =
    startsLine(source, start) && last < lineTable.count && source.text.slice(end, lineTable.endOf(last)).trim() === "";
  return isAlone ? [lineTable.startOf(source.lineOf(start)), lineTable.startOf(last + 1)] : [start, end];
}

/** Removes a statement or a class member, so that those around it read as before. */
export function removeWhole(source: SourceCode, node: Node): FixResult {
  const isMember = node.parent?.type === "ClassBody";
  if (!isMember && !isInStatementList(node)) {
    return { range: node.range, text: node.type === "VariableDeclaration" ? ";" : "{}" };
  }
  const parent = node.parent as NodeOf<"SwitchCase" | "BlockStatement" | "ClassBody">;
  const siblings: Node[] = parent.type === "SwitchCase" ? parent.consequent : parent.body;
  const next = siblings[siblings.indexOf(node) + 1] as Node | undefined;
  // An empty statement keeps the string after it from becoming a directive.
  if (isStringStatement(next) && !isStringStatement(node) && isInPrologue(node)) {
    // A directive with no semicolon of its own would take the first.
    const isAfterOpenEnd = (source.getTokenBefore(node)?.value ?? ";") !== ";" && siblings[0] !== node;
    return { range: node.range, text: isAfterOpenEnd ? ";;" : ";" };
  }
  const opening = next ? source.getText(source.getFirstToken(next)!) : "";
  const joins =
    next && (isMember ? continuesField(source, node, opening) : needsSemicolonBefore(source, node, opening));
  return joins ? { range: node.range, text: ";" } : { range: withOwnLine(source, node), text: "" };
}
