import { choice, fields, flag } from "../../engine/config/option-schema.js";
import { needsSemicolonBefore } from "../../engine/fix/adjacency.js";
import { cut } from "../../engine/fix/cuts.js";
import { expression } from "../../engine/fix/expression.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { type FixFunction, defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, closest } from "../../engine/source/ast.js";
import { isUndeclared, variableOf } from "../../engine/source/names.js";
import { isParenthesized, outerRange } from "../../engine/source/parentheses.js";
import { Precedence, fitsOperand, precedenceOf } from "../../engine/source/precedence.js";
import { hasSideEffects, isSameReference } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { takesNameFrom } from "../helpers/anonymous-values.js";
import { firstLink, guardOf, isPlainAssignment, isReference } from "../helpers/guarded-assignments.js";
import { operatorAfter } from "../helpers/tokens.js";

type Assignment = NodeOf<"AssignmentExpression">;

const isInWith = (node: Node): boolean =>
  closest(node, part => part.parent?.type === "WithStatement" && part.parent.body === part) !== undefined;

/** Whether naming the target once in place of twice runs no fewer getters. */
function isDirectTarget(target: Node): boolean {
  if (target.type !== "MemberExpression") return target.type === "Identifier";
  const { object, property } = target;
  const isPlainObject =
    object.type === "ThisExpression" || object.type === "Super" || (object.type === "Identifier" && !isInWith(target));
  return isPlainObject && property.type !== "MemberExpression" && property.type !== "ChainExpression";
}

/** An undeclared name may be a getter of the global object, which would run once in place of twice. */
function globalReadRisk(source: SourceCode, name: Node): string | false {
  return (
    name.type === "Identifier"
    && isUndeclared(source, name)
    && !/^(?:window|self|globalThis|global|exports|module)$/u.test(name.name)
    && `reading the global \`${name.name}\` may run a getter`
  );
}

/** `a = a || b` always writes, and `a ||= b` only sometimes. */
function riskOfRewrite(source: SourceCode, target: NodeOf<"Identifier">, value: Node): string | false {
  if (takesNameFrom(target, value)) return "the function's `name` would change";
  const definition = variableOf(source, target)?.defs[0];
  if (!definition) return `\`${target.name}\` is not declared here, so it may have a setter`;
  const isWritable =
    definition.type === "Variable"
      ? definition.parent.kind === "var" || definition.parent.kind === "let"
      : definition.type !== "ImportBinding"
        && !(definition.type === "FunctionName" && definition.node.type === "FunctionExpression");
  return !isWritable && `\`${target.name}\` is a constant, so the write throws`;
}

function shorten(
  source: SourceCode,
  fixer: Fixer,
  assignment: Assignment,
  link: NodeOf<"LogicalExpression">,
): FixResult {
  const operator = operatorAfter(source, link.left);
  const rest = source.getTokenAfter(operator, { includeComments: true })!;
  return [
    fixer.insertTextBefore(operatorAfter(source, assignment.left), link.operator),
    cut(source, [link.range[0], rest.range[0]]),
    fixer.claim(assignment.left),
  ];
}

function expand(source: SourceCode, fixer: Fixer, { left, right, operator }: Assignment): FixResult {
  const logical = operator.slice(0, -1);
  const needsParentheses = !fitsOperand(precedenceOf(right), logical, "right") && !isParenthesized(source, right);
  return [
    fixer.replaceText(operatorAfter(source, left), `= ${source.getText(left)} ${logical}`),
    needsParentheses && [fixer.insertTextBefore(right, "("), fixer.insertTextAfter(right, ")")],
    fixer.claim(left),
  ];
}

function replaceIf(source: SourceCode, fixer: Fixer, node: NodeOf<"IfStatement">, statement: Node): FixResult {
  const text = source.getText(statement);
  const isBraced = statement !== node.consequent;
  const previous = source.getTokenBefore(node);
  const guardsStart = needsSemicolonBefore(source, node, text);
  const tail = isBraced && cut(source, [statement.range[1], node.range[1]]);
  return [
    cut(source, [node.range[0], statement.range[0]], guardsStart ? ";" : ""),
    tail && { range: tail.range, text: (text.endsWith(";") ? "" : ";") + tail.text },
    previous && fixer.claim(previous),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    hasSuggestions: true,
    schema: [choice("always", "never"), fields({ enforceForIfStatements: flag })],
    defaultOptions: ["always", { enforceForIfStatements: false }],
    docs: {
      description: "Use `||=`, `&&=` and `??=` where they fit, or never.",
      options: {
        always: "Report `a = a || b` and `a || (a = b)`. The default.",
        never: "Report the logical assignment operators.",
        enforceForIfStatements: "With `always`, also report `if (!a) a = b`.",
      },
      safety:
        "Safe for a declared variable. Unsafe where a function's `name` would change, or for a constant or a global. "
        + "A suggestion where a getter or setter would run a different number of times.",
      examples: [{ code: 'function greet(name) { name = name || "you"; }' }],
    },
    messages: {
      always: "This can be written with `{{operator}}`.",
      never: "Write this without `{{operator}}`.",
      rewrite: "Rewrite it. A getter or setter may run a different number of times.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const [mode, { enforceForIfStatements }] = context.options;

    function report(node: Node, logical: string, isAutomatic: boolean, rewrite: FixFunction): void {
      const fix: FixFunction = fixer =>
        context.languageOptions.ecmaVersion < 2021
          ? fixer.refuse("logical assignment needs `ecmaVersion` 2021")
          : rewrite(fixer);
      context.report({
        node,
        messageId: mode,
        data: { operator: `${logical}=` },
        ...(isAutomatic ? { fix } : { suggest: [{ messageId: "rewrite", fix }] }),
      });
    }

    function reportAssignment(node: Assignment, logical: string, value: Node, rewrite: FixFunction): void {
      const variable = node.left.type === "Identifier" && !isInWith(node) && node.left;
      report(node, logical, Boolean(variable), fixer => [
        rewrite(fixer),
        fixer.unsafe(variable && riskOfRewrite(source, variable, value)),
      ]);
    }

    function checkOperator(node: Assignment): void {
      if (node.operator !== "||=" && node.operator !== "&&=" && node.operator !== "??=") return;
      reportAssignment(
        node,
        node.operator.slice(0, -1),
        node.right,
        fixer => !hasSideEffects(source, node.left) && expand(source, fixer, node),
      );
    }

    function checkAssignment(node: Assignment): void {
      if (node.operator !== "=" || node.right.type !== "LogicalExpression") return;
      const link = firstLink(source, node.right);
      if (!isSameReference(node.left, link.left)) return;
      reportAssignment(node, link.operator, link === node.right ? link.right : node.right, fixer =>
        shorten(source, fixer, node, link),
      );
    }

    function checkLogical(node: NodeOf<"LogicalExpression">): void {
      const { left, right, operator } = node;
      if (!isPlainAssignment(right) || !isReference(left) || !isSameReference(left, right.left)) return;
      report(node, operator, isDirectTarget(left), fixer => [
        fixer.replaceExpression(
          node,
          expression(Precedence.assignment, [outerRange(source, right.left)], ` ${operator}= `, [
            outerRange(source, right.right),
          ]),
        ),
        fixer.unsafe(left.type === "MemberExpression" && globalReadRisk(source, left.object)),
      ]);
    }

    function checkIf(node: NodeOf<"IfStatement">): void {
      const { consequent, test } = node;
      const statement =
        consequent.type === "BlockStatement" && consequent.body.length === 1 ? consequent.body[0] : consequent;
      if (node.alternate || statement.type !== "ExpressionStatement" || !isPlainAssignment(statement.expression)) {
        return;
      }
      const target = statement.expression.left;
      const guard = guardOf(source, test);
      if (!guard || !isSameReference(guard.subject, target)) return;
      const readsTwice = test.type === "LogicalExpression";
      report(
        node,
        guard.operator,
        readsTwice ? target.type === "Identifier" && !isInWith(node) : isDirectTarget(target),
        fixer => [
          replaceIf(source, fixer, node, statement),
          fixer.insertTextBefore(operatorAfter(source, target), guard.operator),
          fixer.unsafe(
            target.type === "MemberExpression"
              ? globalReadRisk(source, target.object)
              : readsTwice && globalReadRisk(source, target),
          ),
        ],
      );
    }

    if (mode === "never") return { AssignmentExpression: checkOperator };
    return {
      AssignmentExpression: checkAssignment,
      LogicalExpression: checkLogical,
      ...(enforceForIfStatements && { IfStatement: checkIf }),
    };
  },
});
