import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Give the variables of one declaration a line each.",
      options: { initializations: "Variables with a value get their own line.", always: "All variables do." },
      examples: [{ code: "let width = 1, height = 2;" }],
    },
    schema: [choice("always", "initializations")],
    defaultOptions: ["initializations"],
    messages: { break: "Declare this variable on a new line." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style],
    } = context;
    return {
      VariableDeclaration({ declarations, parent }) {
        if (parent.type === "ForStatement" && parent.body.range[0] > declarations[0].range[0]) return;
        for (let i = 1; i < declarations.length; i++) {
          const [previous, current] = [declarations[i - 1], declarations[i]];
          if ((style === "always" || previous.init || current.init) && source.onSameLine(previous, current)) {
            context.report({ node: current, messageId: "break", fix: fixer => fixer.insertTextBefore(current, "\n") });
          }
        }
      },
    };
  },
});
