import { isInStatementList } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, closest, isFunction } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { semicolonBetween } from "../helpers/braces.js";

const isLoop = ({ type }: Node): boolean => /^(?:For(?:In|Of)?|(?:Do)?While)Statement$/u.test(type);

function siblingsOf({ parent }: Node): readonly Node[] {
  if (parent?.type === "SwitchCase") return parent.consequent;
  return parent?.type === "BlockStatement" || parent?.type === "Program" ? parent.body : [];
}

function alwaysJumps(statement: Node | null): boolean {
  switch (statement?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
    case "BreakStatement":
    case "ContinueStatement":
      return true;
    case "BlockStatement":
      return statement.body.some(alwaysJumps);
    case "IfStatement":
      return alwaysJumps(statement.consequent) && alwaysJumps(statement.alternate);
    case "TryStatement":
      return (
        alwaysJumps(statement.finalizer)
        || (alwaysJumps(statement.block) && (!statement.handler || alwaysJumps(statement.handler.body)))
      );
    default:
      return false;
  }
}

function isReachable(statement: Node): boolean {
  for (let node = statement; node.parent && !isFunction(node); node = node.parent) {
    const siblings = siblingsOf(node);
    if (siblings.slice(0, siblings.indexOf(node)).some(alwaysJumps)) return false;
  }
  return true;
}

function targetOf(jump: NodeOf<"BreakStatement">): Node {
  const { label } = jump;
  return closest(jump, node =>
    label ? node.type === "LabeledStatement" && node.label.name === label.name : node.type === "SwitchStatement",
  )!;
}

/** Whether running `statements` from `from` on does nothing. Undefined if control comes out at their end. */
function isIdle(statements: readonly Node[], from: number): boolean | undefined {
  for (let index = from; index < statements.length; index++) {
    const statement = statements[index];
    if (statement.type === "BreakStatement") {
      if (!nothingRunsAfter(targetOf(statement))) return false;
      if (isReachable(statement)) return true;
    } else if (statement.type === "BlockStatement") {
      const verdict = isIdle(statement.body, 0);
      if (verdict !== undefined) return verdict;
    } else if (
      statement.type !== "FunctionDeclaration"
      && (statement.type !== "ReturnStatement" || statement.argument)
    ) {
      return false;
    }
  }
  return undefined;
}

/** Whether the function ends, with nothing more done, once control leaves `start`. */
function nothingRunsAfter(start: Node): boolean {
  for (let node = start; node.parent && !isFunction(node.parent); node = node.parent) {
    const { parent } = node;
    if (parent.type === "TryStatement" && parent.handler === node && parent.finalizer?.body.length) return false;
    const verdict =
      parent.type === "SwitchStatement"
        ? isIdle(
            parent.cases
              .slice(parent.cases.indexOf(node as NodeOf<"SwitchCase">) + 1)
              .flatMap(({ consequent }) => consequent),
            0,
          )
        : isIdle(siblingsOf(node), siblingsOf(node).lastIndexOf(node) + 1);
    if (verdict !== undefined) return verdict;
  }
  return true;
}

/** There a `return` overrides what the `try` returned or threw, and a loop may have more rounds to run. */
function isInFinallyOrLoop(statement: Node): boolean {
  const limit = closest(
    statement,
    node =>
      isFunction(node) || isLoop(node) || (node.parent?.type === "TryStatement" && node.parent.finalizer === node),
  );
  return limit !== undefined && !isFunction(limit);
}

/** Whether `block` is an `else` with one statement and no comments, which no outer `else` follows. */
function isWholeElse(source: SourceCode, block: Node): boolean {
  const { parent } = block;
  return (
    block.type === "BlockStatement"
    && block.body.length === 1
    && parent?.type === "IfStatement"
    && parent.alternate === block
    && source.commentsIn(parent.consequent.range[1], block.range[1]).length === 0
    && source.getTokenAfter(block)?.value !== "else"
  );
}

function removeElse(source: SourceCode, fixer: Fixer, owner: NodeOf<"IfStatement">): FixResult {
  const next = source.getTokenAfter(owner);
  return [
    semicolonBetween(source, owner.consequent, next, next !== null && source.onSameLine(owner, next)),
    fixer.removeRange([owner.consequent.range[1], owner.range[1]]),
  ];
}

/** In sloppy mode, reaching a function that is declared in a block sets a variable of the function around it. */
function skipsBlockFunction(source: SourceCode, statement: Node): boolean {
  const owner = closest(statement, isFunction);
  return source
    .nodesOfType("FunctionDeclaration")
    .some(
      ({ range, parent }) =>
        range[0] > statement.range[0]
        && parent !== (owner?.body ?? source.ast)
        && closest(parent, isFunction) === owner
        && !source.getScope(parent).isStrict,
    );
}

function removeReturn(source: SourceCode, fixer: Fixer, statement: Node): FixResult {
  if (!isInStatementList(statement)) return fixer.refuse("the `return` is the whole body of a statement");
  if (source.getCommentsInside(statement).length > 0) return fixer.refuse("a comment is inside the statement");
  const returnType = closest(statement, isFunction)?.returnType;
  if (returnType && !/\b(?:void|any)\b/u.test(source.getText(returnType))) {
    return fixer.refuse("TypeScript wants a `return` for this return type");
  }
  const { parent: block } = statement;
  if (isWholeElse(source, block!)) return removeElse(source, fixer, block!.parent as NodeOf<"IfStatement">);
  const [before, after] = [
    source.getTokenBefore(statement, WITH_COMMENTS),
    source.getTokenAfter(statement, WITH_COMMENTS),
  ];
  if (after && source.onSameLine(statement, after)) return fixer.removeRange([statement.range[0], after.range[0]]);
  return fixer.removeRange([before?.range[1] ?? 0, statement.range[1]]);
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Remove a `return;` after which nothing would run anyway.",
      safety:
        "Safe, unless sloppy-mode code declares a function in a block after it. "
        + "There is no fix for `if (a) return;`, which would leave the `if` without a body.",
      examples: [{ code: "function close() {\n  socket.end();\n  return;\n}" }],
    },
    messages: { useless: "Nothing runs after this `return`, so it can go." },
  },
  create: context => ({
    ReturnStatement(statement) {
      if (
        statement.argument
        || isInFinallyOrLoop(statement)
        || !nothingRunsAfter(statement)
        || !isReachable(statement)
      ) {
        return;
      }
      context.report({
        node: statement,
        messageId: "useless",
        fix: fixer => [
          removeReturn(context.sourceCode, fixer, statement),
          fixer.unsafe(
            skipsBlockFunction(context.sourceCode, statement)
              && "a function declared in a block after it would become visible outside that block",
          ),
        ],
      });
    },
  }),
});
