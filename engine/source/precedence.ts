import type { Node } from "./ast.js";

/** How tightly an expression binds. */
export const Precedence = {
  sequence: 0,
  assignment: 1,
  conditional: 2,
  coalesce: 3,
  or: 4,
  and: 5,
  bitwiseOr: 6,
  bitwiseXor: 7,
  bitwiseAnd: 8,
  equality: 9,
  relational: 10,
  shift: 11,
  additive: 12,
  multiplicative: 13,
  exponent: 14,
  unary: 15,
  update: 16,
  call: 17,
  primary: 18,
} as const;

const OPERATORS = new Map(
  Object.entries({
    coalesce: "??",
    or: "||",
    and: "&&",
    bitwiseOr: "|",
    bitwiseXor: "^",
    bitwiseAnd: "&",
    equality: "== != === !==",
    relational: "< <= > >= in instanceof",
    shift: "<< >> >>>",
    additive: "+ -",
    multiplicative: "* / %",
    exponent: "**",
  }).flatMap(([level, operators]) =>
    operators.split(" ").map(operator => [operator, Precedence[level as keyof typeof Precedence]] as const),
  ),
);

export function operatorPrecedence(operator: string): number {
  return OPERATORS.get(operator) ?? Precedence.sequence;
}

export function precedenceOf(node: Node): number {
  switch (node.type) {
    case "SequenceExpression":
      return Precedence.sequence;
    case "AssignmentExpression":
    case "ArrowFunctionExpression":
    case "YieldExpression":
      return Precedence.assignment;
    case "ConditionalExpression":
      return Precedence.conditional;
    case "BinaryExpression":
    case "LogicalExpression":
      return operatorPrecedence(node.operator);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return Precedence.relational;
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return Precedence.unary;
    case "UpdateExpression":
    case "TSInstantiationExpression":
      return Precedence.update;
    case "CallExpression":
    case "NewExpression":
    case "MemberExpression":
    case "ChainExpression":
    case "TaggedTemplateExpression":
    case "ImportExpression":
    case "TSNonNullExpression":
      return Precedence.call;
    // Another parser's expression, such as Flow's cast, may bind in any way.
    default:
      return /^(?:This|Array|Object|Function|Class)Expression$|(?<!Expression)$/u.test(node.type)
        ? Precedence.primary
        : Precedence.sequence;
  }
}

/** Whether an expression of precedence `inner` can be an operand of `operator` with no parentheses. */
export function fitsOperand(inner: number, operator: string, side: "left" | "right"): boolean {
  const outer = operatorPrecedence(operator);
  if (outer === Precedence.coalesce && (inner === Precedence.or || inner === Precedence.and)) return false;
  if (outer === Precedence.exponent) return side === "left" ? inner > Precedence.unary : inner >= outer;
  return side === "left" ? inner >= outer : inner > outer;
}

/** Whether an expression of precedence `inner` can stand where `node` does, with no parentheses. */
export function fitsPlaceOf(inner: number, node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case "BinaryExpression":
    case "LogicalExpression":
      return fitsOperand(inner, parent.operator, parent.left === node ? "left" : "right");
    case "ConditionalExpression":
      return inner >= (parent.test === node ? Precedence.coalesce : Precedence.assignment);
    case "AssignmentExpression":
      return inner >= (parent.left === node ? Precedence.call : Precedence.assignment);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return inner >= Precedence.relational;
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return inner >= Precedence.unary;
    case "UpdateExpression":
    case "TSNonNullExpression":
    case "TSInstantiationExpression":
    case "TaggedTemplateExpression":
    case "Decorator":
    case "ClassDeclaration":
    case "ClassExpression":
      return inner >= Precedence.call;
    case "MemberExpression":
      return parent.object !== node || inner >= Precedence.call;
    case "CallExpression":
    case "NewExpression":
      return inner >= (parent.callee === node ? Precedence.call : Precedence.assignment);
    case "ChainExpression":
      return fitsPlaceOf(inner, parent);
    case "ExpressionStatement":
    case "ReturnStatement":
    case "ThrowStatement":
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "SwitchStatement":
    case "SwitchCase":
    case "WithStatement":
    case "TemplateLiteral":
      return true;
    default:
      return inner >= Precedence.assignment;
  }
}
