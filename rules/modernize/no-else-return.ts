import { fields, flag } from "../../engine/config/option-schema.js";
import { isInStatementList } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { shiftLines, startsLine } from "../../engine/fix/indentation.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, type Scope, contains } from "../../engine/source/ast.js";
import { isPragma } from "../../engine/source/pragmas.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { removeClosingBrace, semicolonBetween } from "../helpers/braces.js";
import { claimStart } from "../helpers/claims.js";

type If = NodeOf<"IfStatement">;

function finalReturn(branch: Node | null): Node | undefined {
  const last = branch?.type === "BlockStatement" ? branch.body.at(-1) : branch;
  return last?.type === "ReturnStatement" ? last : undefined;
}

/** The `return` statements that keep a branch from running to its end; none if it may. */
function exitsOf(branch: Node): Node[] {
  for (const statement of branch.type === "BlockStatement" ? branch.body : [branch]) {
    if (statement.type === "ReturnStatement") return [statement];
    if (statement.type !== "IfStatement") continue;
    const [first, second] = [finalReturn(statement.consequent), finalReturn(statement.alternate)];
    if (first && second) return [first, second];
  }
  return [];
}

const hasNeedlessElse = (node: Node | null): node is If =>
  node?.type === "IfStatement" && Boolean(node.alternate) && exitsOf(node.consequent).length > 0;

function isTaken(name: string, scope: Scope): boolean {
  const own = scope.set.get(name);
  if (own && own.defs.length + own.references.length > 0) return true;
  if (scope.upper?.type === "catch" && scope.upper.block === scope.block.parent && scope.upper.set.has(name)) {
    return true;
  }
  return (
    scope.through.some(({ identifier }) => identifier.name === name)
    || Boolean(scope.variableScope.set.get(name)?.identifiers.some(identifier => contains(scope.block, identifier)))
  );
}

/** Why the statements of `branch` cannot stand beside the `if`. */
function obstacleTo(source: SourceCode, branch: Node, top: If): string | undefined {
  const statements = branch.type === "BlockStatement" ? branch.body : [branch];
  const declarations = statements.filter(node =>
    node.type === "VariableDeclaration" ? node.kind !== "var" : node.type.endsWith("Declaration"),
  );
  if (declarations.length === 0) return undefined;
  if (declarations.some(node => node.type === "VariableDeclaration" && node.kind.endsWith("using"))) {
    return "the resource would be disposed of later";
  }
  const scope = source.getScope(top.parent.type === "Program" ? top : top.parent);
  const inner = source.getScope(branch);
  if (!inner.isStrict && declarations.some(({ type }) => type === "FunctionDeclaration")) {
    return "the function would be hoisted further";
  }
  const outer = scope.type === "global" ? inner.upper! : scope;
  const clash = inner.variables.find(({ name }) => isTaken(name, outer));
  return clash && `\`${clash.name}\` already means something outside the block`;
}

/** Removes the `else` of `link`, a link of the chain that starts at `top`, and moves its statements out. */
function lift(source: SourceCode, fixer: Fixer, link: If, top: If): FixResult {
  const branch = link.alternate!;
  const keyword = source.getTokenBefore(branch)!;
  const start = source.getTokenBefore(keyword, WITH_COMMENTS)!.range[1];
  const indent = source.indentAt(top.range[0]);
  const inline = source.isOneLine(top.range[0], top.range[1]);
  const separator = inline ? " " : `\n${indent}`;
  const block = branch.type === "BlockStatement" ? branch : undefined;
  const commentsUpTo = (end: number): string =>
    source
      .commentsIn(start, end)
      .map(comment => separator + source.getText(comment))
      .join("");

  if (block?.body.length === 0) {
    const next = source.getTokenAfter(block);
    const endsInComment = source.commentsIn(link.consequent.range[1], block.range[1]).length > 0;
    const sameLine = next !== null && source.onSameLine(block, next);
    return [
      semicolonBetween(source, link.consequent, next, sameLine),
      fixer.replaceTextRange(
        [start, block.range[1]],
        commentsUpTo(block.range[1]) + (endsInComment && sameLine ? separator : ""),
      ),
    ];
  }
  const statement = block?.body[0] ?? branch;
  const first = source.getTokenAfter(block ? source.getFirstToken(block)! : keyword, WITH_COMMENTS)!;
  const last = block ? source.getLastToken(block, { includeComments: true, skip: 1 })! : branch;
  const oldIndent = source.indentAt(startsLine(source, statement.range[0]) ? statement.range[0] : keyword.range[0]);
  // The rest of a chain is already in line, and its links are lifted one by one.
  const isChained = branch.type === "IfStatement" && source.onSameLine(keyword, branch);
  return [
    semicolonBetween(source, link.consequent, source.getFirstToken(statement), inline),
    fixer.replaceTextRange([start, first.range[0]], commentsUpTo(first.range[0]) + separator),
    !isChained && shiftLines(source, [first.range[0], last.range[1]], oldIndent, indent),
    block && removeClosingBrace(source, block),
  ];
}

function liftAll(source: SourceCode, fixer: Fixer, chain: If[], from: number): FixResult {
  const [top] = chain;
  const edits: FixResult[] = [];
  for (const link of chain.slice(from)) {
    const obstacle = obstacleTo(source, link.alternate!, top);
    if (obstacle && edits.length === 0) return fixer.refuse(obstacle);
    if (obstacle) break;
    edits.push(lift(source, fixer, link, top));
    // A directive comment may exempt the later links.
    if (
      source.getCommentsInside(top).some(isPragma)
      || !source.onSameLine(source.getTokenBefore(link.alternate!)!, link.alternate!)
    ) {
      break;
    }
  }
  const { parent } = top;
  return [
    edits,
    // no-useless-return would remove these, and no-lonely-if or curly the block that the statements move into.
    chain.flatMap(link => exitsOf(link.consequent)).map(claimStart),
    parent.type === "BlockStatement" && parent.body.length === 1 && claimStart(parent),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Leave out `else` after a branch that returns.",
      options: { allowElseIf: "Allow `else if` after a branch that returns. On by default." },
      safety: "Safe. There is no fix where a name that the block declares would clash with one outside it.",
      examples: [
        { code: "function half(n) {\n  if (n % 2) {\n    return null;\n  } else {\n    return n / 2;\n  }\n}" },
      ],
    },
    schema: [fields({ allowElseIf: flag })],
    defaultOptions: [{ allowElseIf: true }],
    messages: { needless: "The branch above returns, so this needs no `else`." },
  },
  create: context => ({
    IfStatement(top) {
      if (!top.alternate || !isInStatementList(top)) return;
      const chain: If[] = [];
      for (let link: Node | null = top; hasNeedlessElse(link); link = link.alternate) chain.push(link);
      const [{ allowElseIf }] = context.options;
      const from = allowElseIf ? chain.length - 1 : 0;
      const branch = chain[from]?.alternate;
      if (!branch || (allowElseIf && branch.type === "IfStatement")) return;
      context.report({
        node: branch,
        messageId: "needless",
        fix: fixer => liftAll(context.sourceCode, fixer, chain, from),
      });
    },
  }),
});
