import type { Node, NodeOf } from "../../../engine/source/ast.js";
import { planOperator } from "./expressions.js";
import { type Planners, planBrackets, planList, planParameters } from "./lists.js";
import type { Plan } from "./plan.js";

type TypeList = NodeOf<"TSTypeParameterInstantiation" | "TSTypeParameterDeclaration">;

function planTypeList(plan: Plan, { params, parent }: TypeList, first: number, last: number): void {
  if (plan.grid.first(parent) < first) plan.hang(first, first - 1, 0);
  planList(plan, params, first, last);
}

function planAlternatives(
  plan: Plan,
  { types }: NodeOf<"TSUnionType" | "TSIntersectionType">,
  first: number,
  last: number,
): void {
  const { grid } = plan;
  plan.hangAfter(first, last, first, grid.startsLine(first) ? 0 : 1);
  for (const type of types) {
    const operator = grid.before(type);
    if (operator < first) continue;
    const [start, end] = [operator + 1, grid.last(type)];
    if (!grid.startsLine(operator)) {
      // `} & {` goes on at the level of the brace before it.
      if (grid.lines[start] === grid.lines[operator] && operator > first) {
        plan.hangAll(operator, start, operator - 1, 0);
      }
    } else if (grid.startsLine(end) && grid.indentOf(end).length > grid.indentOf(operator).length) {
      // After `| {`, some put the closing brace under the bar and some under the opening brace.
      plan.pushAfter(operator, start, operator, 1);
    }
  }
}

function planConditionalType(plan: Plan, node: NodeOf<"TSConditionalType">, first: number): void {
  const { grid } = plan;
  const [question, colon] = [grid.after(node.extendsType), grid.after(node.trueType)];
  const isElseBranch = node.parent.type === "TSConditionalType" && node.parent.falseType === node;
  // A chain of conditions may be written as a flat table.
  const levelsOf = (token: number): number =>
    isElseBranch && grid.indentOf(token).length <= grid.indentOf(first).length ? 0 : 1;
  plan.hangAll(question, question + 1, first, levelsOf(question + 1));
  plan.hangAll(colon, colon + 1, first, levelsOf(colon + 1));
  if (grid.endLine(colon - 1) === grid.lines[colon + 1]) plan.hang(colon + 1, question + 1, 0);
}

/** Indents what follows the `=` or `:` before `value`. */
function planValue(plan: Plan, value: Node | null | undefined): void {
  if (!value) return;
  const introducer = plan.grid.before(value);
  plan.hangAfter(introducer, introducer + 1, introducer, 1);
}

const planSignature = (plan: Plan, node: Parameters<typeof planParameters>[1], first: number): void =>
  planParameters(plan, node, first, plan.settings.FunctionExpression?.parameters);

export const TYPESCRIPT: Planners = {
  TSInterfaceDeclaration(plan, { extends: bases, body }, first) {
    if (bases?.length) plan.hangBetween(plan.grid.before(bases[0]) - 1, plan.grid.first(body), first, 1);
  },
  TSInterfaceBody: (plan, { body }, first) => planBrackets(plan, body, first),
  TSModuleBlock: (plan, { body }, first) => planBrackets(plan, body, first),
  TSTypeLiteral: (plan, { members }, first) => planBrackets(plan, members, first),
  TSTupleType: (plan, { elementTypes }, first) => planBrackets(plan, elementTypes, first),
  TSEnumDeclaration: (plan, _node, _first, last) => planBrackets(plan, [], plan.grid.partners[last]),
  TSEnumBody: (plan, { members }, first) => planBrackets(plan, members, first),
  TSEnumMember: (plan, { initializer }) => planValue(plan, initializer),
  TSMappedType(plan, { typeAnnotation }, first) {
    const bracket = plan.grid.find(first, "[");
    planBrackets(plan, [], first);
    planBrackets(plan, [], bracket);
    planValue(plan, typeAnnotation);
  },
  TSIndexSignature: (plan, { parameters }, first) => planBrackets(plan, parameters, plan.grid.find(first, "[")),
  TSIndexedAccessType(plan, _node, _first, last) {
    const open = plan.grid.partners[last];
    plan.hang(open, open - 1, 0);
    planBrackets(plan, [], open);
  },
  TSTypeParameterDeclaration: planTypeList,
  TSTypeParameterInstantiation: planTypeList,
  TSTypeParameter: (plan, _node, first, last) => plan.hangAfter(first, last, first, 1),
  TSTypeAliasDeclaration(plan, { typeAnnotation }, first) {
    const equals = plan.grid.before(typeAnnotation);
    if (plan.grid.startsLine(equals)) plan.hang(equals, first, 1);
    planValue(plan, typeAnnotation);
  },
  TSTypeAnnotation(plan, { typeAnnotation }, first) {
    plan.release(first);
    planValue(plan, typeAnnotation);
  },
  TSUnionType: planAlternatives,
  TSIntersectionType: planAlternatives,
  TSConditionalType: planConditionalType,
  TSNonNullExpression: (plan, _node, _first, last) => plan.hang(last, last - 1, 0),
  TSAsExpression: (plan, { expression }) => planOperator(plan, expression),
  TSSatisfiesExpression: (plan, { expression }) => planOperator(plan, expression),
  TSTemplateLiteralType: (plan, _node, first, last) => plan.opaque.push([first, last]),
  TSDeclareFunction: (plan, node, first) =>
    planParameters(plan, node, first, plan.settings.FunctionDeclaration?.parameters),
  TSEmptyBodyFunctionExpression: planSignature,
  TSMethodSignature: planSignature,
  TSCallSignatureDeclaration: planSignature,
  TSConstructSignatureDeclaration: planSignature,
  TSFunctionType: planSignature,
  TSConstructorType: planSignature,
};
