import { choice, either, integer } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { collectIgnoredNodes } from "../helpers/indent/ignored-nodes.js";
import { Indentation } from "../helpers/indent/indentation.js";
import { lineFixes } from "../helpers/indent/line-fixes.js";
import { misplacedLines } from "../helpers/indent/misplaced-lines.js";
import { sharedIndentation } from "../helpers/indent/new-lines.js";
import { type IndentUnit, indentSettings } from "../helpers/indent/options.js";
import { planFile } from "../helpers/indent/plan-file.js";

const amounts = new Map<string, { amount: string }>();

function describe(indent: string): { amount: string } {
  let data = amounts.get(indent);
  if (!data) {
    const counted = (character: string, noun: string): string => {
      const count = indent.split(character).length - 1;
      return count === 0 ? "" : `${count} ${noun}${count === 1 ? "" : "s"}`;
    };
    amounts.set(
      indent,
      (data = { amount: [counted("\t", "tab"), counted(" ", "space")].filter(Boolean).join(" and ") }),
    );
  }
  return data;
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Indent every line by its place in the code.",
      options: {
        'a number, or "tab"': "One level of indentation: so many spaces, or a tab.",
        SwitchCase: "Levels for `case` inside `switch`; 0 unless set. The other levels are 1 unless set.",
        VariableDeclarator:
          'Levels for further declarators, as one value or by `var`, `let` and `const`. `"first"` aligns them.',
        outerIIFEBody: 'Levels for the body of a top-level function that is called at once, or `"off"`.',
        MemberExpression: 'Levels for the links of a chain, or `"off"`.',
        FunctionDeclaration:
          'Levels for the `parameters` (also `"first"` or `"off"`) and the `body` of a declared function.',
        FunctionExpression: "The same for function expressions, arrows and methods.",
        StaticBlock: "Levels for the `body` of a static block.",
        CallExpression: 'Levels for `arguments`, or `"first"` to align them with the first, or `"off"`.',
        ArrayExpression: "The same for array elements.",
        ObjectExpression: "The same for properties.",
        ImportDeclaration: "The same for imported names.",
        flatTernaryExpressions: "A chain of conditionals stays at one level.",
        offsetTernaryExpressions: "A branch that opens with a bracket gets one more level.",
        ignoredNodes: "Selectors of nodes whose own lines are left alone.",
        ignoreComments: "Comments are left alone.",
      },
      examples: [{ code: "if (ready) {\nstart();\n}", options: [2] }],
    },
    schema: [either(choice("tab"), integer()), indentSettings],
    defaultOptions: [4, {}],
    messages: { indent: "Indent this line by {{amount}}.", unindent: "Start this line at the margin." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [level, settings],
    } = context;
    const unit: IndentUnit = level === "tab" ? { character: "\t", size: 1 } : { character: " ", size: level };
    const ignored = new Set<Node>();

    return {
      ...collectIgnoredNodes(source, settings.ignoredNodes ?? [], ignored),
      "Program:exit"() {
        const indentation = new Indentation(planFile(source, settings, ignored), unit);
        sharedIndentation(source).indentation = indentation;
        const lines = misplacedLines(indentation);
        let fixes: FixResult[] | undefined;
        lines.forEach(({ range, text }, i) =>
          context.report({
            range,
            messageId: text === "" ? "unindent" : "indent",
            data: describe(text),
            fix: () => (fixes ??= lineFixes(indentation, lines))[i],
          }),
        );
      },
    };
  },
});
