import type { Node, NodeOf } from "../../../engine/source/ast.js";
import { perFile } from "../../../engine/source/per-file.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { type Planners, planBareBody, planBrackets, planParameters } from "./lists.js";
import type { Plan } from "./plan.js";
import { MARGIN } from "./token-grid.js";

/** Where a link of a chain hangs: from the end of what it follows if it goes on in that line, else from the start of the chain. */
function chainAnchor({ grid }: Plan, first: number, link: number, name: number): number {
  return grid.endLine(link - 1) === grid.lines[name] ? link - 1 : first;
}

type Member = NodeOf<"MemberExpression" | "JSXMemberExpression" | "MetaProperty">;

function planMember(plan: Plan, node: Member, first: number, last: number): void {
  const {
    grid,
    settings: { MemberExpression: levels = 1 },
  } = plan;
  const computed = node.type === "MemberExpression" && node.computed;
  const link = computed ? grid.after(node.object) : last - 1;
  if (computed) {
    plan.hang(last, link, 0);
    plan.hangAll(grid.first(node.property), grid.last(node.property), link, 1);
  }
  const anchor = chainAnchor(plan, first, link, computed ? link : last);
  if (levels === "off") {
    plan.release(link);
    plan.release(link + 1);
  }
  plan.hang(link, anchor, levels === "off" ? 0 : levels);
  if (levels === "off") plan.hang(link + 1, link, 0);
  else plan.hang(link + 1, computed ? link : anchor, levels);
}

function planCall(plan: Plan, call: NodeOf<"CallExpression" | "NewExpression">, first: number, last: number): void {
  const { grid } = plan;
  const { callee } = call;
  const open = grid.partners[last];
  // `new Date` and `new (factory())` have no list.
  if (!grid.is(last, ")") || open <= grid.last(callee)) return;
  if (call.type === "CallExpression" && call.optional) {
    const link = grid.after(callee);
    plan.hang(link, chainAnchor(plan, first, link, open), 1);
  }
  plan.hang(open, (callee.type === "TaggedTemplateExpression" ? grid.first(callee.quasi) : open) - 1, 0);
  planBrackets(plan, call.arguments, open, plan.settings.CallExpression?.arguments);
}

const statementsByTernary = perFile(() => new Map<Node, Node>());

function statementOf(source: SourceCode, ternary: Node): Node {
  const statementsOfTernaries = statementsByTernary(source);
  let node = ternary;
  while (node.parent && !/(?:Statement|Declaration)$/u.test(node.type)) {
    node = statementsOfTernaries.get(node) ?? node.parent;
  }
  statementsOfTernaries.set(ternary, node);
  return node;
}

function planTernary(plan: Plan, node: NodeOf<"ConditionalExpression">, first: number): void {
  const { grid, settings } = plan;
  const isFlat =
    settings.flatTernaryExpressions
    && grid.source.onSameLine(node.test, node.consequent)
    && grid.lines[grid.first(statementOf(grid.source, node))] !== grid.lines[first];
  if (isFlat) return;
  const question = grid.after(node.test);
  const colon = grid.after(node.consequent);
  const levelsOf = (branch: number): number =>
    settings.offsetTernaryExpressions && grid.tokens[branch].type === "Punctuator" ? 2 : 1;
  plan.hang(question, first, 1);
  plan.hang(colon, first, 1);
  plan.hang(question + 1, first, levelsOf(question + 1));
  // `) : (` keeps the two branches level.
  if (grid.endLine(colon - 1) === grid.lines[colon + 1]) plan.hang(colon + 1, question + 1, 0);
  else plan.hang(colon + 1, first, levelsOf(colon + 1));
}

/** Authors align operands in too many ways to prescribe one, so a line may start anywhere on either side of the operator. */
export function planOperator(plan: Plan, left: Node): void {
  const operator = plan.grid.after(left);
  plan.hang(operator + 1, operator, 0);
  plan.release(operator);
  plan.release(operator + 1);
}

export const EXPRESSIONS: Planners = {
  ArrayExpression: (plan, { elements }, first) => planBrackets(plan, elements, first, plan.settings.ArrayExpression),
  ArrayPattern: (plan, { elements }, first) =>
    planBrackets(plan, elements, plan.grid.find(first, "["), plan.settings.ArrayExpression),
  ObjectExpression: (plan, { properties }, first) =>
    planBrackets(plan, properties, first, plan.settings.ObjectExpression),
  ObjectPattern: (plan, { properties }, first) =>
    planBrackets(plan, properties, plan.grid.find(first, "{"), plan.settings.ObjectExpression),
  Property(plan, { shorthand, method, kind, value }) {
    if (!shorthand && !method && kind === "init") plan.release(plan.grid.before(value) + 1);
  },
  FunctionExpression: (plan, node, first) =>
    planParameters(plan, node, first, plan.settings.FunctionExpression?.parameters),
  ArrowFunctionExpression(plan, node, first) {
    const hasParentheses = node.typeParameters || plan.grid.is(node.async ? first + 1 : first, "(");
    if (hasParentheses) planParameters(plan, node, first, plan.settings.FunctionExpression?.parameters);
    planBareBody(plan, node.body);
  },
  CallExpression: planCall,
  NewExpression: planCall,
  ImportExpression(plan, { source }, _first, last) {
    planBrackets(plan, [source], plan.grid.partners[last], plan.settings.CallExpression?.arguments);
  },
  MemberExpression: planMember,
  JSXMemberExpression: planMember,
  MetaProperty: planMember,
  ConditionalExpression: planTernary,
  BinaryExpression: (plan, { left }) => planOperator(plan, left),
  LogicalExpression: (plan, { left }) => planOperator(plan, left),
  AssignmentExpression(plan, { left }, _first, last) {
    const operator = plan.grid.after(left);
    plan.hangAll(operator, last, plan.grid.last(left), 1);
    plan.release(operator);
    plan.release(operator + 1);
  },
  TemplateLiteral(plan, { expressions }) {
    const { grid } = plan;
    for (const expression of expressions) {
      const [open, close] = [grid.before(expression), grid.after(expression)];
      // After a line of the template's text, the code around it says nothing about where `${` stands.
      const anchor = grid.endLine(open) === grid.lines[open] ? open : MARGIN;
      plan.hangBetween(open, close, anchor, 1);
      plan.hang(close, anchor, 0);
    }
  },
};
