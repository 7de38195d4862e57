import type { Change } from "../fix/change.js";
import type { Fix } from "../fix/fix.js";
import type { Node, Range } from "../source/ast.js";
import { childKeysOf } from "../source/flat-tree.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";
import { nodeIndexOf } from "./node-index.js";

const isStatement = ({ type }: Node): boolean => type.endsWith("Statement") || type.endsWith("Declaration");
const isOperand = (node: Node): boolean =>
  node.type.endsWith("Expression") || node.type.endsWith("Literal") || node.type === "Identifier" || node.type === "JSXElement";

/** Whether only semicolons, spaces and comments lie between two offsets; with `parentheses`, those too. */
function isBlank({ text }: SourceCode, from: number, to: number, parentheses = false): boolean {
  if (from === to) return true;
  const between = text.slice(Math.min(from, to), Math.max(from, to)).replace(/\/\*[^]*?\*\/|\/\/.*/gu, "");
  return (parentheses ? /^[\s;()]*$/u : /^[\s;]*$/u).test(between);
}

/** Whether a node of the same type lies where `old` has moved to. */
function isStillThere(old: Node, after: SourceCode, [start, end]: Range): boolean {
  for (let node = nodeIndexOf(after).startingAt(start); node?.range[0] === start; node = node.parent) {
    // A statement takes in a semicolon that a fix puts before the next one.
    if (node.type === old.type && (node.range[1] === end || (isStatement(old) && isBlank(after, node.range[1], end)))) return true;
  }
  return false;
}

/** The largest statements and expressions that no edit touches must be there as they were. */
function checkUntouched(before: SourceCode, after: SourceCode, change: Change, faults: Fault[]): void {
  const pending: Node[] = [before.ast];
  const visit = (child: Node | null | undefined): void => {
    if (typeof child?.type !== "string") return;
    const { range } = child;
    if (change.map.touches(range[0], range[1])) {
      pending.push(child);
      return;
    }
    const start = change.map.newStart(range[0]);
    if (isStillThere(child, after, [start, start + range[1] - range[0]]) || mayChangeShape(child)) return;
    const reason = "the code beside it would be read differently";
    const neighbours = change.fixesEditing([before.getTokenBefore(child)?.range[0] ?? 0, before.getTokenAfter(child)?.range[1] ?? before.text.length]);
    faults.push({ check: "surroundings", verdict: "broken", reason, suspects: neighbours.length === 1 ? neighbours : [] });
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const key of childKeysOf(node, before.visitorKeys)) {
      const value = node[key as keyof Node] as unknown as Node | Node[] | null;
      if (Array.isArray(value)) value.forEach(visit);
      else visit(value);
    }
  }
}

// A declarator can become an assignment and back, a key a JSX name, and `a && (b && c)` may lose its parentheses.
function mayChangeShape(node: Node): boolean {
  if (isStatement(node)) return node.type === "EmptyStatement";
  return !isOperand(node) || node.type === "Identifier" || node.type === "AssignmentExpression" || node.type === "ChainExpression"
    || node.type === "SequenceExpression" || (node.type === "LogicalExpression" && node.parent.type === "LogicalExpression" && node.parent.operator === node.operator);
}

/** The new node that starts inside the range and ends beyond it, or the other way round. */
function straddler(after: SourceCode, [start, end]: Range, edge: "start" | "end"): Node | undefined {
  const at = edge === "start" ? start : end;
  let node: Node | undefined = nodeIndexOf(after).enclosing([at, at]);
  for (; node?.parent && (edge === "end" ? node.range[0] >= start : node.range[1] <= end); node = node.parent) {
    const inside = edge === "end" ? !isBlank(after, start, node.range[0], true) : !isBlank(after, node.range[1], end, true);
    const outside = edge === "end" ? !isBlank(after, end, node.range[1], true) : !isBlank(after, node.range[0], start, true);
    if (inside && outside && !isBlank(after, edge === "end" ? node.range[0] : node.range[1], at, true)) return node;
  }
  return undefined;
}

/** `{ a: 1 }` where a block is expected, or `function () {}` where a statement is. */
function isMisreadLiteral(node: Node | undefined, subject: Node, after: SourceCode): boolean {
  if (node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration") return subject.parent?.type === "ExportDefaultDeclaration" && node.id !== null;
  if (node?.type !== "BlockStatement") return false;
  const [first] = node.body;
  return !first || first.type === "LabeledStatement" || (first.type === "ExpressionStatement" && /^[\w$,\s]+$/u.test(after.getText(first)));
}

function objectionTo(fix: Fix, before: SourceCode, after: SourceCode, change: Change): string | undefined {
  const subject = nodeIndexOf(before).enclosing(fix.span);
  if (!subject.parent) return undefined;
  const own = change.newSpanOf(fix);
  const mapped = change.map.newRange(subject.range);
  const range: Range = [subject.range[0] === fix.span[0] ? own[0] : mapped[0], subject.range[1] === fix.span[1] ? own[1] : mapped[1]];
  if (isBlank(after, range[0], range[1])) return undefined;

  if (!isOperand(subject)) {
    // An end that another fix edits is checked with that fix: `if (a) b(); else c();` gets each pair of braces from its own.
    const end = subject.range[1];
    if (!isStatement(subject) || (end > fix.span[1] && change.fixesEditing([end, end]).some(other => other !== fix))) return undefined;
    const opening = nodeIndexOf(after).enclosing([range[1], range[1]]);
    const grown = opening.range[0] >= range[0] && isStatement(opening) && !isBlank(after, range[1], opening.range[1]);
    return grown || straddler(after, range, "end") ? "the code after it would become part of it" : undefined;
  }
  const crossing = straddler(after, range, "end") ?? straddler(after, range, "start");
  const { parent } = subject;
  const regroups = crossing?.type === "LogicalExpression" && parent.type === "LogicalExpression" && crossing.operator === parent.operator
    && (crossing.left.range[1] <= range[0] && crossing.parent.type === "LogicalExpression" && crossing.parent.operator === parent.operator);
  if (crossing && !regroups && crossing.type !== "SequenceExpression") return "the new expression would not stay one operand";
  if (isMisreadLiteral(nodeIndexOf(after).startingAt(range[0]), subject, after)) return "the new expression would be read as a statement";
  return keepsRole(subject, range, after, change) ? undefined : "the new expression would not stay one operand";
}

/** Whether the parent is still what it was: with `g()` for `f`, `new f()` turns into a call. */
function keepsRole(subject: Node, range: Range, after: SourceCode, change: Change): boolean {
  const parent = subject.parent!;
  if (!isOperand(parent) || parent.type === "ChainExpression" || parent.type === "SequenceExpression" || parent.type === "LogicalExpression") return true;
  const [start, end] = parent.range;
  // Another fix may be rewriting the parent.
  if (change.map.changes(start, subject.range[0]) || change.map.changes(subject.range[1], end) || change.map.touches(start, start) && start < subject.range[0]
    || change.map.touches(end, end) && end > subject.range[1]) return true;
  const wanted: Range = [start < subject.range[0] ? change.map.newStart(start) : range[0], end > subject.range[1] ? change.map.newEnd(end) : range[1]];
  const probe = end > subject.range[1] ? wanted[1] - 1 : wanted[0];
  // The probe may land in a statement within the parent, as at the end of `a.b = function () {}`.
  const isAround = (node: Node): boolean => isStatement(node) && node.range[0] <= wanted[0] && wanted[1] <= node.range[1];
  for (let node: Node | undefined = nodeIndexOf(after).enclosing([probe, probe + 1]); node && !isAround(node); node = node.parent) {
    if (node.type === parent.type && isBlank(after, node.range[0], wanted[0], true) && isBlank(after, node.range[1], wanted[1], true)) return true;
  }
  return false;
}

/** The code around each edit must read as before. */
export function checkSurroundings(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const faults: Fault[] = [];
  for (const fix of change.fixes) {
    const reason = objectionTo(fix, before, after, change);
    if (!reason) continue;
    const { range, parent } = nodeIndexOf(before).enclosing(fix.span);
    const others = change.fixesAt(parent && isOperand(parent) ? parent.range : range).filter(other => other !== fix);
    faults.push({ check: "surroundings", verdict: "broken", reason, suspects: [fix, ...others] });
  }
  if (faults.length === 0) checkUntouched(before, after, change, faults);
  return faults;
}
