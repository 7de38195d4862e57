import { isInStatementList, isOpenEnded, needsSemicolonBefore } from "../../../engine/fix/adjacency.js";
import { removeWhole } from "../../../engine/fix/cuts.js";
import type { Piece } from "../../../engine/fix/expression.js";
import type { FixResult } from "../../../engine/fix/fix.js";
import type { Fixer } from "../../../engine/fix/fixer.js";
import { replaceStatement } from "../../../engine/fix/replace-expression.js";
import type { Node } from "../../../engine/source/ast.js";
import { precedenceOf } from "../../../engine/source/precedence.js";
import { fill } from "./fill.js";
import { captureOf } from "./match.js";
import type { Site } from "./risks.js";

function asExpression(fixer: Fixer, { source, node, captures, replacement }: Site): FixResult {
  const [root] = replacement.roots;
  const hole = replacement.holeAt.get(root);
  const target = node.parent?.type === "ChainExpression" ? node.parent : node;
  const operand = hole
    ? captureOf(captures, hole).nodes[0]
    : { precedence: precedenceOf(root), pieces: fill(source, node, replacement, captures) };
  const { parent } = node;
  const shorthand = parent?.type === "AssignmentPattern" && parent.left === node ? parent.parent : parent;
  const needsKey = shorthand?.type === "Property" && shorthand.shorthand;
  return [
    needsKey && fixer.insertTextBefore(node, `${source.getText(node)}: `),
    fixer.replaceExpression(target, operand),
  ];
}

/** Whether the last new statement gets a semicolon: as the old one had it, where it can have one at all. */
function semicolonFor({ source, captures, replacement }: Site, statement: Node): boolean | undefined {
  const last = replacement.roots.at(-1)!;
  const endsInKeptStatement = replacement.holes.some(
    hole =>
      hole.shell.range[1] === last.range[1]
      && hole.shell.type === "ExpressionStatement"
      && captureOf(captures, hole).nodes.every(({ type }) => /(?:Statement|Declaration)$/u.test(type)),
  );
  const endsInBlock = replacement.source.getText(last).endsWith("}") && !isOpenEnded(replacement.source, last);
  if (endsInKeptStatement || (replacement.kind === "statements" && endsInBlock)) return undefined;
  const next = source.getTokenAfter(statement);
  return !isOpenEnded(source, statement) || (next !== null && next.value !== "}" && source.onSameLine(statement, next));
}

function asStatements(site: Site, statement: Node): FixResult {
  const { source, captures, replacement } = site;
  if (replacement.roots.length === 0) return removeWhole(source, statement);
  const isLoopHead = statement.type === "VariableDeclaration" && /^For/u.test(statement.parent.type);
  const pieces: Piece[] = fill(
    source,
    statement,
    replacement,
    captures,
    isLoopHead ? false : semicolonFor(site, statement),
  );
  const isSeveral = replacement.roots.length > 1 || replacement.holeAt.get(replacement.roots[0])?.isList;
  // A new `if` would take the `else` that follows.
  const takesElse = replacement.roots[0].type === "IfStatement" && source.getTokenAfter(statement)?.value === "else";
  if (!isInStatementList(statement) && (isSeveral || takesElse)) {
    return replaceStatement(source, statement, ["{ ", ...pieces, " }"]);
  }
  const first = pieces.find(piece => piece !== "") ?? "";
  const opening =
    typeof first === "string"
      ? first
      : "node" in first
        ? first.parenthesize
          ? "("
          : source.getText(first.node)
        : source.text[first[0]];
  return replaceStatement(source, statement, [needsSemicolonBefore(source, statement, opening) ? ";" : "", ...pieces]);
}

/** The edits that put the replacement in the place of one match. */
export function replace(fixer: Fixer, site: Site): FixResult {
  const { node, pattern, replacement } = site;
  if (pattern.kind === "statements") return asStatements(site, node);
  if (replacement.kind === "expression") return asExpression(fixer, site);
  const statement = node.parent?.type === "ChainExpression" ? node.parent.parent : node.parent!;
  return statement.type === "ExpressionStatement"
    ? asStatements(site, statement)
    : fixer.refuse("its value is used, and the replacement is no expression");
}
