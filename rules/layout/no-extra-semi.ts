import { isInStatementList } from "../../engine/fix/adjacency.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Ranged } from "../../engine/source/ast.js";
import { precedesWouldBeDirective } from "../../engine/source/prologue.js";
import { firstToken, tokenAfter } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: {
      description: "Remove semicolons that end nothing.",
      safety: "A semicolon stays where the string after it would become a directive.",
      examples: [{ code: "function start() {};" }],
    },
    schema: [],
    messages: { extra: "Remove this semicolon; it ends nothing." },
  },
  create(context) {
    const source = context.sourceCode;

    function checkAfter(place: Ranged): void {
      const { tokens } = source;
      for (let i = source.tokenIndexAt(place.range[1]); tokens[i].value === ";"; i++) {
        context.report({ node: tokens[i], messageId: "extra", fix: fixer => fixer.remove(tokens[i]) });
      }
    }

    return {
      EmptyStatement(node) {
        if (!isInStatementList(node)) return;
        const endsPrologue = tokenAfter(source, node)?.type === "String" && precedesWouldBeDirective(node, 1);
        context.report({
          node,
          messageId: "extra",
          fix: fixer => (endsPrologue ? fixer.refuse("the next string would become a directive") : fixer.remove(node)),
        });
      },
      ClassBody(node) {
        checkAfter(firstToken(source, node));
        node.body.forEach(checkAfter);
      },
    };
  },
});
