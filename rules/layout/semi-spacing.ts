import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, Token } from "../../engine/source/ast.js";
import { SPACE_MESSAGES, expectInlineSpace } from "../helpers/spaces.js";
import { isPunctuator, lastToken, operatorAfter, tokenAfter, tokenBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces around semicolons consistent, where code shares their line.",
      options: {
        before: "Whether a space comes before a semicolon.",
        after: "Whether a space comes after a semicolon.",
      },
      examples: [{ code: "for (let i = 0 ;i < 3 ;i++) step();" }],
    },
    schema: [fields({ before: flag, after: flag })],
    defaultOptions: [{ before: false, after: true }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ before, after }],
    } = context;

    function check(semicolon: Token): void {
      if (!isPunctuator(semicolon, ";")) return;
      const previous = tokenBefore(source, semicolon)!;
      // A semicolon that starts its line, as in `;[a] = b`, hugs what it guards.
      if (!source.onSameLine(previous, semicolon)) return;
      expectInlineSpace(context, semicolon, previous, before);
      const next = tokenAfter(source, semicolon);
      if (next?.value !== "}" && next?.value !== ")") expectInlineSpace(context, semicolon, next, after);
    }

    const checkEnd = (node: Node): void => check(lastToken(source, node));

    return {
      BreakStatement: checkEnd,
      ContinueStatement: checkEnd,
      DebuggerStatement: checkEnd,
      DoWhileStatement: checkEnd,
      ExportAllDeclaration: checkEnd,
      ExpressionStatement: checkEnd,
      ImportDeclaration: checkEnd,
      PropertyDefinition: checkEnd,
      ReturnStatement: checkEnd,
      ThrowStatement: checkEnd,
      VariableDeclaration: checkEnd,
      ExportDefaultDeclaration: checkEnd,
      ExportNamedDeclaration(node) {
        if (node.declaration?.type !== "VariableDeclaration") checkEnd(node);
      },
      ForStatement({ init, test }) {
        if (init) check(operatorAfter(source, init));
        if (test) check(operatorAfter(source, test));
      },
    };
  },
});
