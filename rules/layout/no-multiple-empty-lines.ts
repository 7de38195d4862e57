import { fields, integer } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { tokenCovering } from "../helpers/tokens.js";

function isBlankLine({ text, lineTable }: SourceCode, line: number): boolean {
  const start = lineTable.startOf(line);
  for (let at = lineTable.endOf(line) - 1; at >= start; at--) {
    const code = text.charCodeAt(at);
    if (code > 32 && (code < 127 || /\S/u.test(text[at]))) return false;
  }
  return true;
}

function isInLiteral(source: SourceCode, offset: number): boolean {
  const token = tokenCovering(source, offset);
  if (!token) return false;
  // Of JSX text, only an attribute's value keeps its blank lines.
  return token.type !== "JSXText" || source.getTokenBefore(token)?.value === "=";
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Limit the number of blank lines in a row.",
      options: {
        max: "The most blank lines in a row.",
        maxBOF: "The most at the start of the file; `max` unless set.",
        maxEOF: "The most at the end of the file; `max` unless set.",
      },
      examples: [{ code: "open();\n\n\n\nclose();" }],
    },
    schema: [fields({ max: integer(), maxEOF: integer(), maxBOF: integer() }, "max")],
    defaultOptions: [{ max: 2 }],
    messages: { tooMany: "Remove blank lines: the limit {{place}} is {{limit}}." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ max, maxBOF = max, maxEOF = max }],
    } = context;
    return {
      Program() {
        const { lineTable, text } = source;
        // A final line break ends a line; it does not start a blank one.
        const lastLine = lineTable.count - Number(lineTable.startOf(lineTable.count) === text.length);
        for (let line = 1; line <= lastLine; line++) {
          const first = line;
          while (line <= lastLine && isBlankLine(source, line)) line++;
          const limit = first === 1 ? maxBOF : line > lastLine ? maxEOF : max;
          if (line - first <= limit || isInLiteral(source, lineTable.startOf(first))) continue;
          const place = first === 1 ? "at the start of a file" : line > lastLine ? "at the end of a file" : "in a row";
          const startOf = (at: number): number => lineTable.startOf(at) ?? text.length;
          const surplus = [startOf(first), startOf(line - limit)] as const;
          context.report({
            range: [startOf(first + limit), startOf(line)],
            messageId: "tooMany",
            data: { place, limit },
            fix: fixer => fixer.removeRange(surplus),
          });
        }
      },
    };
  },
});
