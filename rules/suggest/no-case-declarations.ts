import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, contains } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { bracesAround } from "../helpers/variables/case-braces.js";

const isLexical = (node: Node): boolean =>
  node.type === "VariableDeclaration"
    ? node.kind !== "var"
    : node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";

/** A function in a block of sloppy code is still visible after it. */
function isUsedElsewhere(source: SourceCode, clause: NodeOf<"SwitchCase">): boolean {
  const isOutside = (name: Node): boolean => !contains(clause, name) || name.range[0] < clause.consequent[0].range[0];
  return clause.consequent.some(
    statement =>
      isLexical(statement)
      && (statement.type !== "FunctionDeclaration" || source.getScope(clause).isStrict)
      && source
        .getDeclaredVariables(statement)
        .some(({ references }) => references.some(({ identifier }) => isOutside(identifier))),
  );
}

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    docs: {
      description: "Put braces around a `case` that declares something, since all cases share one scope.",
      safety: "Suggests the braces, unless another case uses what is declared.",
      examples: [{ code: 'switch (shape) {\n  case "square":\n    const area = side * side;\n    print(area);\n}' }],
    },
    messages: {
      shared: "This declaration is visible in the other cases too.",
      addBraces: "Put braces around the body of this case.",
    },
  },
  create: context => ({
    SwitchCase(clause) {
      const source = context.sourceCode;
      for (const statement of clause.consequent) {
        if (!isLexical(statement)) continue;
        context.report({
          node: statement,
          messageId: "shared",
          suggest: [
            { messageId: "addBraces", fix: () => !isUsedElsewhere(source, clause) && bracesAround(source, clause) },
          ],
        });
      }
    },
  }),
});
