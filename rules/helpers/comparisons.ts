import { atLeast, binary, expression, type Expression, type Operand } from "../../engine/fix/expression.js";
import type { FixFunction } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { outerRange } from "../../engine/source/parentheses.js";
import { Precedence } from "../../engine/source/precedence.js";
import { findVariable } from "../../engine/source/scopes.js";
import { isSameReference } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { operatorAfter } from "./tokens.js";

type Comparison = NodeOf<"BinaryExpression">;

export const EQUALITY_OPERATORS: ReadonlySet<string> = new Set(["==", "!=", "===", "!=="]);
export const ORDERING_OPERATORS: ReadonlySet<string> = new Set(["<", "<=", ">", ">="]);

export function isNullLiteral(node: Node): boolean {
  return node.type === "Literal" && node.raw === "null";
}

export function isTypeof(node: Node): boolean {
  return node.type === "UnaryExpression" && node.operator === "typeof";
}

/** Whether a fix can write the name of a built-in at `place` and get the built-in. */
export function canNameGlobal(source: SourceCode, place: Node, name: string): boolean {
  return !findVariable(source.getScope(place), name)?.defs.length && source.languageOptions.globals?.[name] !== "off";
}

/** For example `Object.is(a, b)`. */
export function callOf(callee: string, ...operands: Operand[]): Expression {
  const list = operands.flatMap((operand, index) => [index > 0 ? ", " : "", atLeast(Precedence.assignment, operand)]);
  return expression(Precedence.call, `${callee}(`, ...list, ")");
}

export function withOperator(source: SourceCode, comparison: Comparison, operator: string): FixFunction {
  return fixer => fixer.replaceText(operatorAfter(source, comparison.left), operator);
}

/** Turns `a == null` into `a === null || a === undefined`, where `a` can be read twice. */
export function asTwoStrictTests(source: SourceCode, comparison: Comparison): FixFunction {
  return fixer => {
    const { left, right } = comparison;
    const subject = isNullLiteral(left) ? right : left;
    if (
      subject.type === "Literal"
      || !isSameReference(subject, subject)
      || !canNameGlobal(source, comparison, "undefined")
    ) {
      return null;
    }
    const operator = `${comparison.operator}=`;
    const kept = (side: Node): Expression => expression(Precedence.call, [outerRange(source, side)]);
    const [again, absent] = [source.getText(subject), "undefined"].map(text => expression(Precedence.relational, text));
    const first = binary(operator, kept(left), kept(right));
    const second = subject === left ? binary(operator, again, absent) : binary(operator, absent, again);
    return fixer.replaceExpression(comparison, binary(operator === "===" ? "||" : "&&", first, second));
  };
}
