import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Range, Token } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isPunctuator, tokenBefore, tokenCovering } from "../helpers/tokens.js";

const isBlank = (code: number): boolean =>
  code === 32 || code === 9 || code === 0xa0 || (code >= 0x2000 && code <= 0x200b) || code === 0x3000;

/** Whether the blanks in `range`, which lie inside `token`, are part of its value. JSX drops only plain blanks before a plain line break. */
function isSignificant(source: SourceCode, token: Token, [start, end]: Range): boolean {
  return (
    token.type !== "JSXText"
    || isPunctuator(tokenBefore(source, token), "=")
    || !/^[ \t]+[\r\n]$/u.test(source.text.slice(start, end + 1))
  );
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Forbid white space at the end of a line.",
      options: {
        skipBlankLines: "Allows lines that hold only white space.",
        ignoreComments: "Allows it inside comments.",
      },
      safety:
        "Template literals are not checked. There is no fix where the white space is part of a value, as in a JSX attribute.",
      examples: [{ code: "start();  \nstop();" }],
    },
    schema: [fields({ skipBlankLines: flag, ignoreComments: flag })],
    defaultOptions: [{ skipBlankLines: false, ignoreComments: false }],
    messages: { trailing: "Remove the white space at the end of this line." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ skipBlankLines, ignoreComments }],
    } = context;

    function check(range: Range): void {
      const token = tokenCovering(source, range[0]);
      if (token?.type === "Template") return;
      const isValue = token !== undefined && isSignificant(source, token, range);
      context.report({
        range,
        messageId: "trailing",
        fix: fixer => (isValue ? fixer.refuse("the white space is part of a value") : fixer.removeRange(range)),
      });
    }

    return {
      Program() {
        const { text, lineTable, comments } = source;
        for (let line = 1, nextComment = 0; line <= lineTable.count; line++) {
          const end = lineTable.endOf(line);
          let start = end;
          while (start > 0 && isBlank(text.charCodeAt(start - 1))) start--;
          if (start === end || (skipBlankLines && start === lineTable.startOf(line))) continue;
          if (ignoreComments) {
            while (comments[nextComment]?.range[1] <= start) nextComment++;
            if (comments[nextComment]?.range[0] < start) continue;
          }
          check([start, end]);
        }
      },
    };
  },
});
