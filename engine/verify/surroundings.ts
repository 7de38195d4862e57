import type { Change } from "../fix/change.js";
import type { Fix } from "../fix/fix.js";
import { type Node, type Range, closest, isLoop } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";
import { nodeIndexOf } from "./node-index.js";
import { isBlank, isOperand, isStatement } from "./node-roles.js";

/** The new node that starts inside the range and ends beyond it, or the other way round. */
function straddler(after: SourceCode, [start, end]: Range, edge: "start" | "end"): Node | undefined {
  const at = edge === "start" ? start : end;
  let node: Node | undefined = nodeIndexOf(after).enclosing([at, at]);
  for (; node?.parent && (edge === "end" ? node.range[0] >= start : node.range[1] <= end); node = node.parent) {
    const inside =
      edge === "end" ? !isBlank(after, start, node.range[0], true) : !isBlank(after, node.range[1], end, true);
    const outside =
      edge === "end" ? !isBlank(after, end, node.range[1], true) : !isBlank(after, node.range[0], start, true);
    if (inside && outside && !isBlank(after, edge === "end" ? node.range[0] : node.range[1], at, true)) return node;
  }
  return undefined;
}

/** `{ a: 1 }` where a block is expected, or `function () {}` where a statement is. */
function isMisreadLiteral(node: Node | undefined, subject: Node, after: SourceCode): boolean {
  if (node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration") {
    return subject.parent?.type === "ExportDefaultDeclaration" && node.id !== null;
  }
  if (node?.type !== "BlockStatement") return false;
  const [first] = node.body;
  return (
    !first
    || first.type === "LabeledStatement"
    || (first.type === "ExpressionStatement" && /^[\w$,\s]+$/u.test(after.getText(first)))
  );
}

/** Whether the parent is still what it was: with `g()` for `f`, `new f()` turns into a call. */
function keepsRole(subject: Node, range: Range, after: SourceCode, change: Change): boolean {
  const parent = subject.parent!;
  if (
    !isOperand(parent)
    || parent.type === "ChainExpression"
    || parent.type === "SequenceExpression"
    || parent.type === "LogicalExpression"
  ) {
    return true;
  }
  const [start, end] = parent.range;
  // Another fix may be rewriting the parent.
  if (
    change.map.changes(start, subject.range[0])
    || change.map.changes(subject.range[1], end)
    || (change.map.touches(start, start) && start < subject.range[0])
    || (change.map.touches(end, end) && end > subject.range[1])
  ) {
    return true;
  }
  const wanted: Range = [
    start < subject.range[0] ? change.map.newStart(start) : range[0],
    end > subject.range[1] ? change.map.newEnd(end) : range[1],
  ];
  const probe = end > subject.range[1] ? wanted[1] - 1 : wanted[0];
  // The probe may land in a statement within the parent, as at the end of `a.b = function () {}`.
  const isAround = (node: Node): boolean =>
    isStatement(node) && node.range[0] <= wanted[0] && wanted[1] <= node.range[1];
  for (
    let node: Node | undefined = nodeIndexOf(after).enclosing([probe, probe + 1]);
    node && !isAround(node);
    node = node.parent
  ) {
    if (
      node.type === parent.type
      && isBlank(after, node.range[0], wanted[0], true)
      && isBlank(after, node.range[1], wanted[1], true)
    ) {
      return true;
    }
  }
  return false;
}

function objectionToOperand(subject: Node, range: Range, after: SourceCode, change: Change): string | undefined {
  if (isBlank(after, range[0], range[1])) return undefined;
  const crossing = straddler(after, range, "end") ?? straddler(after, range, "start");
  const parent = subject.parent!;
  // `a && (b && c)` may lose its parentheses.
  const regroups =
    crossing?.type === "LogicalExpression"
    && crossing.left.range[1] <= range[0]
    && [parent, crossing.parent].every(
      node => node.type === "LogicalExpression" && node.operator === crossing.operator,
    );
  if (crossing && !regroups && crossing.type !== "SequenceExpression") {
    return "the new expression would not stay one operand";
  }
  if (isMisreadLiteral(nodeIndexOf(after).startingAt(range[0]), subject, after)) {
    return "the new expression would be read as a statement";
  }
  return keepsRole(subject, range, after, change) ? undefined : "the new expression would not stay one operand";
}

/** Whether the node is all that an `if`, an `else` or a loop governs, with no braces of its own to hold more. */
export function isBody(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === "IfStatement") return parent.test !== node;
  return (isLoop(parent) || parent.type === "WithStatement") && "body" in parent && parent.body === node;
}

export const ESCAPES = "part of it would fall outside its `if` or loop, which has no braces";

function objectionToStatement(subject: Node, range: Range, after: SourceCode): string | undefined {
  if (isBlank(after, range[0], range[1])) {
    return isBody(subject) && !after.text.slice(...range).includes(";")
      ? "the code after it would take its place"
      : undefined;
  }
  const opening = nodeIndexOf(after).enclosing([range[1], range[1]]);
  const grown = opening.range[0] >= range[0] && isStatement(opening) && !isBlank(after, range[1], opening.range[1]);
  if (grown || straddler(after, range, "end")) return "the code after it would become part of it";
  // An `else` that follows a `return` can go, which ends the whole chain early.
  const isElseIf =
    subject.type === "IfStatement" && subject.parent.type === "IfStatement" && subject.parent.alternate === subject;
  return isBody(subject) && !isElseIf && straddler(after, range, "start") ? ESCAPES : undefined;
}

export function statementAt(source: SourceCode, offset: number): Node | undefined {
  const statement = closest(nodeIndexOf(source).startingAt(offset), isStatement);
  return statement?.range[0] === offset ? statement : undefined;
}

/** The smallest node that holds all of a fix. */
function subjectOf({ span: [start, end], edits }: Fix, before: SourceCode): Node {
  // In `let a;a = 1`, text put before the second statement belongs to that one.
  const leadsNext =
    edits.length > 1 && edits[edits.length - 1].range[0] === end && statementAt(before, end) !== undefined;
  const node = nodeIndexOf(before).enclosing([start, leadsNext ? end + 1 : end]);
  const isWholeStatement =
    node.parent?.type === "ExpressionStatement" && node.parent.range[0] === start && node.parent.range[1] === end;
  return isWholeStatement ? node.parent! : node;
}

function objectionTo(
  fix: Fix,
  subject: Node,
  before: SourceCode,
  after: SourceCode,
  change: Change,
): string | undefined {
  const own = change.newSpanOf(fix);
  const preceded = fix.span[0] === fix.span[1] ? statementAt(before, fix.span[0]) : undefined;
  const pushedOn = preceded && isBody(preceded) ? statementAt(after, own[1]) : undefined;
  if (pushedOn && !isBody(pushedOn)) return ESCAPES;
  if (!subject.parent) return undefined;

  const [start, end] = subject.range;
  const mapped = change.map.newRange(subject.range);
  const range: Range = [start === fix.span[0] ? own[0] : mapped[0], end === fix.span[1] ? own[1] : mapped[1]];
  if (isOperand(subject)) return objectionToOperand(subject, range, after, change);
  // An end that another fix edits is checked with that fix: `if (a) b(); else c();` gets each pair of braces from its own.
  if (!isStatement(subject) || (end > fix.span[1] && change.map.touches(end, end))) return undefined;
  return objectionToStatement(subject, range, after);
}

/** What a fix writes must keep to the place of what it replaced. */
export function checkSurroundings(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const faults: Fault[] = [];
  for (const fix of change.fixes) {
    const subject = subjectOf(fix, before);
    const reason = objectionTo(fix, subject, before, after, change);
    if (!reason) continue;
    const { range } = subject.parent && isOperand(subject.parent) ? subject.parent : subject;
    faults.push({
      check: "surroundings",
      verdict: "broken",
      reason,
      suspects: [fix, ...change.fixesAt(range).filter(other => other !== fix)],
    });
  }
  return faults;
}
