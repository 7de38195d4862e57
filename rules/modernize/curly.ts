import { choice } from "../../engine/config/option-schema.js";
import { continuesStatement } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { isPragma } from "../../engine/source/pragmas.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { addBraces, bodiesOf, isElseIf } from "../helpers/add-braces.js";
import { needsItsBraces, removeClosingBrace, trailingStatement } from "../helpers/braces.js";

function endBeforeSemicolon(source: SourceCode, statement: Node): number {
  const last = source.getLastToken(statement)!;
  return (last.value === ";" ? source.getTokenBefore(last)! : last).range[1];
}

function isOneLiner(source: SourceCode, statement: Node): boolean {
  return (
    statement.type === "EmptyStatement" || source.isOneLine(statement.range[0], endBeforeSemicolon(source, statement))
  );
}

function wantsBraces(source: SourceCode, body: Node, style: string): boolean {
  if (style === "all") return true;
  const isBlock = body.type === "BlockStatement";
  if (isBlock && (style === "multi-line" || body.body.length !== 1 || needsItsBraces(source, body))) return true;
  if (style === "multi") return false;
  if (style === "multi-line") {
    return !source.isOneLine(source.getTokenBefore(body)!.range[0], endBeforeSemicolon(source, body));
  }
  return isBlock
    ? !isOneLiner(source, body.body[0]) || source.getCommentsBefore(body.body[0]).length > 0
    : !isOneLiner(source, body);
}

function removeBraces(source: SourceCode, fixer: Fixer, block: NodeOf<"BlockStatement">): FixResult {
  const open = source.getFirstToken(block)!;
  const [before, first] = [source.getTokenBefore(open, WITH_COMMENTS)!, source.getTokenAfter(open, WITH_COMMENTS)!];
  const next = source.getTokenAfter(block);
  const couldJoin = next && (next.value === "else" || continuesStatement(next.value) || source.onSameLine(block, next));
  const end = block.body[0].range[1];
  return [
    source.onSameLine(open, first) && before.type !== "Line"
      ? fixer.replaceTextRange([before.range[1], first.range[0]], " ")
      : fixer.removeRange([before.type === "Line" ? open.range[0] : before.range[1], open.range[1]]),
    removeClosingBrace(source, block),
    // The braces of an inner block may be what keeps the next token out: `if (a) { while (b) { if (c) d(); } } else e();`
    couldJoin && fixer.claim([end - 1, end]),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description:
        "Put braces around the bodies of `if`, `else` and loops, or leave them out where they are not needed.",
      options: {
        all: "Every body has braces.",
        multi: "Only a body of several statements has braces.",
        "multi-line": "A body may go without braces if it fits on the line of its head.",
        "multi-or-nest": "A body has braces unless it is one statement on one line.",
        consistent: "As a second option: if one branch of an `if` chain has braces, all do.",
      },
      safety: "Safe. Braces stay where they hold a declaration or keep an `else` with its `if`.",
      examples: [
        { code: "if (done)\n  stop();\nelse\n  retry();" },
        { code: "while (busy()) {\n  wait();\n}", options: ["multi"] },
      ],
    },
    schema: [choice("all", "multi", "multi-line", "multi-or-nest"), choice("consistent")],
    defaultOptions: ["all"],
    messages: { add: "Put braces around this body.", remove: "This body needs no braces." },
  },
  create(context) {
    const source = context.sourceCode;
    const [style, consistent] = context.options;
    const unbraced = new Set<Node>();

    // Nested bodies end at the same place, so one fix closes them all. A directive comment may exempt the inner ones.
    function addNested(body: Node): FixResult {
      return addBraces(source, body, () => {
        let inner = trailingStatement(body);
        while (inner && !unbraced.has(inner)) inner = trailingStatement(inner);
        return (
          inner
          && !source
            .commentsIn(body.range[0], source.getTokenAfter(body)?.range[0] ?? source.text.length)
            .some(isPragma)
          && addNested(inner)
        );
      });
    }

    function check(owner: Node): void {
      if (isElseIf(owner)) return;
      const bodies = bodiesOf(owner);
      const anyBraced = consistent && bodies.some(body => wantsBraces(source, body, style));
      for (const body of bodies) {
        const wanted = anyBraced || wantsBraces(source, body, style);
        if (body.type === "BlockStatement") {
          if (!wanted) {
            context.report({ node: body, messageId: "remove", fix: fixer => removeBraces(source, fixer, body) });
          }
        } else if (wanted) {
          unbraced.add(body);
          context.report({ node: body, messageId: "add", fix: () => addNested(body) });
        }
      }
    }

    return {
      IfStatement: check,
      WhileStatement: check,
      DoWhileStatement: check,
      ForStatement: check,
      ForInStatement: check,
      ForOfStatement: check,
    };
  },
});
