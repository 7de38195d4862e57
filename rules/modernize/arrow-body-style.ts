import { choice, fields, flag } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { indentUnit, shiftLines } from "../../engine/fix/indentation.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, Range, Token } from "../../engine/source/ast.js";
import { outerRange, parenthesesAround } from "../../engine/source/parentheses.js";
import { Precedence, precedenceOf } from "../../engine/source/precedence.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { makeConcise, prefersConciseBody } from "../helpers/concise-body.js";

/** The parentheses that are only there to keep an object literal from reading as a block. */
function objectGuard(source: SourceCode, body: Node, start: number): [Token, Token] | undefined {
  const brace = source.getTokenAfter({ range: [start, start + 1] }, WITH_COMMENTS);
  let node = source.text[start] === "(" && brace?.value === "{" ? source.getNodeByRangeIndex(brace.range[0]) : null;
  if (node?.type !== "ObjectExpression") return undefined;
  for (; node; node = node === body ? null : node.parent!) {
    const [pair] = parenthesesAround(source, node);
    if (pair) {
      return node === body || (precedenceOf(node) >= Precedence.call && node.type !== "ChainExpression")
        ? pair
        : undefined;
    }
  }
  return undefined;
}

function withSpaceBefore(source: SourceCode, token: Token): Range {
  const before = source.getTokenBefore(token, WITH_COMMENTS)!;
  return before.type === "Line" ? token.range : [before.range[1], token.range[1]];
}

function makeBlock(source: SourceCode, fixer: Fixer, body: Node): FixResult {
  const [start, end] = outerRange(source, body);
  const before = source.getTokenBefore({ range: [start, end] }, WITH_COMMENTS)!;
  const guard = objectGuard(source, body, start);
  const first = guard ? source.getTokenAfter(guard[0])!.range[0] : start;
  const unguard = guard && fixer.removeRange(withSpaceBefore(source, guard[1]));
  const last = unguard?.range[1] === end ? unguard.range[0] : end;
  const indent = source.indentAt(body.parent!.range[0]);
  const deeper = indent + indentUnit(source);
  const inline = source.isOneLine(before.range[1], end);
  const opening = inline ? "{ return " : `{\n${deeper}return `;
  return [
    before.type === "Line"
      ? fixer.replaceTextRange([start, first], opening)
      : fixer.replaceTextRange([before.range[1], first], ` ${opening}`),
    !inline && shiftLines(source, [first, last], source.indentAt(first), deeper),
    unguard,
    fixer.insertTextAfterRange([start, end], inline ? " }" : `\n${indent}}`),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description:
        "Leave out the braces and `return` of an arrow function that only returns a value, or always write them.",
      options: {
        "as-needed": "No braces where the body only returns a value.",
        always: "Every body is a block.",
        never: "No body is a block.",
        requireReturnForObjectLiteral: "With `as-needed`: an object literal is returned from a block.",
      },
      safety: "Safe. There is no fix for a body that does more than return a value.",
      examples: [
        { code: "const double = n => {\n  return n * 2;\n};" },
        { code: "const double = n => n * 2;", options: ["always"] },
      ],
    },
    schema: [choice("as-needed", "always", "never"), fields({ requireReturnForObjectLiteral: flag })],
    defaultOptions: ["as-needed"],
    messages: {
      concise: "Write this body as an expression, without braces.",
      block: "Write this body as a block with `return`.",
    },
  },
  create: context => ({
    ArrowFunctionExpression({ body }) {
      const [style, details] = context.options;
      if (body.type === "BlockStatement") {
        if (prefersConciseBody(body, context.options)) {
          context.report({ node: body, messageId: "concise", fix: () => makeConcise(context.sourceCode, body) });
        }
      } else if (
        style === "always"
        || (style === "as-needed" && details?.requireReturnForObjectLiteral && body.type === "ObjectExpression")
      ) {
        context.report({ node: body, messageId: "block", fix: fixer => makeBlock(context.sourceCode, fixer, body) });
      }
    },
  }),
});
