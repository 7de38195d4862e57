import { type Planners, planList } from "./lists.js";
import type { Plan } from "./plan.js";

const planEnclosed = (plan: Plan, _node: unknown, first: number, last: number): void => planList(plan, [], first, last);

export const JSX: Planners = {
  JSXElement(plan, { children, closingElement }, first) {
    if (closingElement) planList(plan, children, first, plan.grid.first(closingElement));
  },
  JSXFragment: (plan, { children, closingFragment }, first) =>
    planList(plan, children, first, plan.grid.first(closingFragment)),
  JSXOpeningElement(plan, { attributes, selfClosing }, first, last) {
    planList(plan, attributes, first, selfClosing ? last - 1 : last);
    if (selfClosing) plan.hang(last, last - 1, 0);
  },
  JSXClosingElement: (plan, { name }, first) => plan.hangAll(plan.grid.first(name), plan.grid.last(name), first, 1),
  JSXOpeningFragment: planEnclosed,
  JSXClosingFragment(plan, _node, first, last) {
    planList(plan, [], first, last);
    if (plan.grid.lines[last - 1] === plan.grid.lines[last]) plan.hang(last - 1, first, 0);
  },
  JSXAttribute(plan, { name, value }, first, last) {
    if (value) plan.hangAll(plan.grid.last(name) + 1, last, first, 1);
  },
  JSXExpressionContainer: planEnclosed,
  JSXSpreadAttribute: planEnclosed,
  JSXSpreadChild: planEnclosed,
};
