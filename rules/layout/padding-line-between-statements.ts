import { choice, either, fields, listOf } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { gapsAfter, hasBlankLine, setBlankLine } from "../helpers/blank-lines.js";
import { STATEMENT_KINDS } from "../helpers/statement-kinds.js";

const kind = choice(...Object.keys(STATEMENT_KINDS));
const kinds = either(kind, listOf(kind));

function matches(source: SourceCode, statement: Node, wanted: string | string[]): boolean {
  while (statement.type === "LabeledStatement") statement = statement.body;
  return (typeof wanted === "string" ? [wanted] : wanted).some(name => STATEMENT_KINDS[name](source, statement));
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid a blank line between statements of given kinds.",
      options: {
        blankLine:
          "`always`, `never` or `any`. The options are any number of `{ blankLine, prev, next }`, and the last match counts.",
        "prev, next": `A kind or a list of kinds: ${Object.keys(STATEMENT_KINDS)
          .map(name => `\`${name}\``)
          .join(", ")}.`,
      },
      examples: [{ code: "const size = 2;\nuse(size);", options: [{ blankLine: "always", prev: "const", next: "*" }] }],
    },
    schema: listOf(
      fields({ blankLine: choice("any", "never", "always"), prev: kinds, next: kinds }, "blankLine", "prev", "next"),
    ),
    messages: {
      always: "Put a blank line before this statement.",
      never: "Remove the blank line before this statement.",
    },
  },
  create(context) {
    const { sourceCode: source, options } = context;

    function checkPair(statement: Node, following: Node): void {
      const wanted = options.findLast(
        ({ prev, next }) => matches(source, statement, prev) && matches(source, following, next),
      )?.blankLine;
      if (!wanted || wanted === "any") return;
      const gaps = gapsAfter(source, statement, following);
      if (gaps.some(gap => hasBlankLine(source, gap)) === (wanted === "always")) return;
      context.report({ node: following, messageId: wanted, fix: () => setBlankLine(source, gaps, wanted) });
    }

    function check(statements: readonly Node[]): void {
      for (let i = 1; i < statements.length; i++) checkPair(statements[i - 1], statements[i]);
    }

    return {
      Program: ({ body }) => check(body),
      BlockStatement: ({ body }) => check(body),
      StaticBlock: ({ body }) => check(body),
      TSModuleBlock: ({ body }) => check(body),
      SwitchStatement: ({ cases }) => check(cases),
      SwitchCase: ({ consequent }) => check(consequent),
    };
  },
});
