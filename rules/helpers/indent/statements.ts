import { isInStatementList } from "../../../engine/fix/adjacency.js";
import { type Node, type NodeOf, isFunction } from "../../../engine/source/ast.js";
import { type Planners, planBareBody, planBrackets, planList, planParameters } from "./lists.js";
import type { IndentSettings, ListIndent } from "./options.js";
import { type Plan, gapCell } from "./plan.js";

const IIFE_WRAPPERS = new Set([
  "AssignmentExpression",
  "LogicalExpression",
  "SequenceExpression",
  "VariableDeclarator",
]);

function isTopLevelIife(callee: Node): boolean {
  if (callee.parent?.type !== "CallExpression" || callee.parent.callee !== callee) return false;
  let outer: Node = callee.parent.parent;
  while (outer.type === "UnaryExpression" ? outer.operator.length === 1 : IIFE_WRAPPERS.has(outer.type)) {
    outer = outer.parent!;
  }
  return (
    (outer.type === "ExpressionStatement" || outer.type === "VariableDeclaration") && outer.parent.type === "Program"
  );
}

function bodyIndent(settings: IndentSettings, owner: Node): ListIndent | undefined {
  if (!isFunction(owner)) return 1;
  if (isTopLevelIife(owner)) return settings.outerIIFEBody;
  return (owner.type === "FunctionDeclaration" ? settings.FunctionDeclaration : settings.FunctionExpression)?.body;
}

function planBlock(plan: Plan, block: NodeOf<"BlockStatement" | "ClassBody">, first: number, last: number): void {
  if (!isInStatementList(block)) plan.hang(first, plan.grid.first(block.parent), 0);
  planList(plan, block.body, first, last, bodyIndent(plan.settings, block.parent));
}

function planBranch(plan: Plan, body: Node, keyword: number): void {
  if (body.type === "BlockStatement") return;
  planBareBody(plan, body);
  // In code without semicolons, the `;` of `;[a, b] = pair` ends the body above but belongs to the line it starts.
  const { grid } = plan;
  const last = grid.last(body);
  const guardsNextLine =
    grid.is(last, ";") && grid.lines[last + 1] === grid.lines[last] && grid.endLine(last - 1) < grid.lines[last];
  if (guardsNextLine && !plan.pins.has(last)) plan.pins.set(last, keyword);
}

const planLoop = (plan: Plan, { body }: { body: Node }, first: number): void => planBranch(plan, body, first);

function planDeclarators(
  plan: Plan,
  { kind, declarations }: NodeOf<"VariableDeclaration">,
  first: number,
  last: number,
): void {
  const {
    grid,
    settings: { VariableDeclarator: setting },
  } = plan;
  const indent = (typeof setting === "object" ? setting[kind as "var"] : setting) ?? 1;
  if (typeof indent !== "number" && declarations.length > 1) return planList(plan, declarations, first, last, indent);
  const levels = typeof indent === "number" ? indent : 1;
  // With more declarators below, the first one's value is indented as if it had a line of its own too.
  const continuesBelow =
    declarations.length > 0 && grid.lines[grid.first(declarations[declarations.length - 1])] > grid.lines[first];
  if (continuesBelow) plan.pushAfter(first, last, first, levels);
  else plan.hangAfter(first, last, first, levels);
  if (grid.is(last, ";")) plan.release(last);
}

function planClass(plan: Plan, node: NodeOf<"ClassDeclaration" | "ClassExpression">, first: number): void {
  const heritage = node.superClass ?? node.implements?.[0];
  if (heritage) plan.hangBetween(plan.grid.before(heritage) - 1, plan.grid.first(node.body), first, 1);
}

type Field = NodeOf<
  "PropertyDefinition" | "AccessorProperty" | "TSAbstractPropertyDefinition" | "TSAbstractAccessorProperty"
>;

function planField(plan: Plan, { key, computed, value, decorators }: Field, first: number, last: number): void {
  const { grid } = plan;
  const head = decorators?.length ? grid.after(decorators[decorators.length - 1]) : first;
  const keyEnd = computed ? grid.after(key) : grid.last(key);
  if (computed) planBrackets(plan, [], grid.partners[keyEnd]);
  else if (keyEnd !== head) plan.hang(keyEnd, head, 1);
  const equals = value ? grid.before(value) : keyEnd;
  if (value) {
    plan.hang(equals, equals === keyEnd + 1 ? keyEnd : equals - 1, 1);
    plan.hang(equals + 1, equals, 1);
  }
  if (grid.is(last, ";")) plan.hang(last, equals, 1);
}

function planAttributes(plan: Plan, { source }: { source: Node | null }, first: number): void {
  const open = source ? plan.grid.last(source) + 2 : -1;
  if (plan.grid.is(open, "{") && /^(?:with|assert)$/u.test(plan.grid.tokens[open - 1].value)) {
    plan.hang(open, first, 0);
    planBrackets(plan, [], open);
  }
}

export const STATEMENTS: Planners = {
  BlockStatement: planBlock,
  ClassBody: planBlock,
  StaticBlock: (plan, { body }, first) => planBrackets(plan, body, first + 1, plan.settings.StaticBlock?.body),
  DoWhileStatement: planLoop,
  WhileStatement: planLoop,
  WithStatement: planLoop,
  ForStatement: planLoop,
  ForInStatement: planLoop,
  ForOfStatement: planLoop,
  IfStatement(plan, { consequent, alternate }, first) {
    planBranch(plan, consequent, first);
    if (alternate) planBranch(plan, alternate, first);
  },
  SwitchStatement(plan, { cases }, _first, last) {
    const open = plan.grid.partners[last];
    plan.hangBetween(open, last, open, plan.settings.SwitchCase ?? 0);
    // A comment at the end may belong to the last case or stand for a missing one.
    if (cases.length > 0) plan.free[gapCell(last)] = 1;
  },
  SwitchCase(plan, { consequent }, first, last) {
    if (consequent.length !== 1 || consequent[0].type !== "BlockStatement") plan.hangBetween(first, last + 1, first, 1);
  },
  VariableDeclaration: planDeclarators,
  VariableDeclarator(plan, { init }, _first, last) {
    if (!init) return;
    const equals = plan.grid.before(init);
    plan.hang(equals, equals - 1, 0);
    plan.hangAll(equals + 1, last, equals, 1);
    plan.release(equals);
    plan.release(equals + 1);
  },
  FunctionDeclaration: (plan, node, first) =>
    planParameters(plan, node, first, plan.settings.FunctionDeclaration?.parameters),
  ClassDeclaration: planClass,
  ClassExpression: planClass,
  PropertyDefinition: planField,
  AccessorProperty: planField,
  TSAbstractPropertyDefinition: planField,
  TSAbstractAccessorProperty: planField,
  ImportDeclaration(plan, node, first) {
    const { grid } = plan;
    const named = node.specifiers.filter(({ type }) => type === "ImportSpecifier");
    const path = grid.first(node.source);
    if (grid.is(path - 2, "}") && path - 2 > first) {
      planBrackets(plan, named, grid.partners[path - 2], plan.settings.ImportDeclaration);
    }
    if (path - 1 > first) plan.hangAll(path - 1, path, first, 1);
    planAttributes(plan, node, first);
  },
  ExportNamedDeclaration(plan, node, first, last) {
    if (node.declaration) return;
    const open = plan.grid.find(first, "{");
    planBrackets(plan, node.specifiers, open);
    if (node.source) plan.hangAfter(plan.grid.partners[open], last, first, 1);
    planAttributes(plan, node, first);
  },
  ExportAllDeclaration: planAttributes,
};
