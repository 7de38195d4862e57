import { choice, fields, flag } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Range, Token } from "../../engine/source/ast.js";
import { LINE_BREAK } from "../../engine/source/line-table.js";
import { isPragma } from "../../engine/source/pragmas.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { commentParagraphs, isJsDoc, isStarred, paragraphLines } from "../helpers/comment-text.js";

type Style = "starred-block" | "bare-block" | "separate-lines";

const WRITERS: Record<Style, (lines: string[], indent: string) => string> = {
  "starred-block": (lines, indent) => ["/*", ...lines.map(line => ` * ${line}`), " */"].join(`\n${indent}`),
  "bare-block": (lines, indent) => `/* ${lines.join(`\n${indent}   `)} */`,
  "separate-lines": (lines, indent) => lines.map(line => `// ${line}`).join(`\n${indent}`),
};

function rewrite(paragraph: Token[], range: Range, style: Style, indent: string): FixResult {
  const lines = paragraphLines(paragraph, indent);
  const type = style === "separate-lines" ? "Line" : "Block";
  if (paragraph[0].value.startsWith("!")) return { refusal: "minifiers keep this comment by how it starts" };
  if (style === "starred-block" && lines.some(line => line.startsWith("/"))) {
    return { refusal: "a line of the comment starts with a slash" };
  }
  if ((type === "Line" ? lines : [lines.join("\n")]).some(value => isPragma({ ...paragraph[0], type, value }))) {
    return { refusal: "a tool would read the new comment" };
  }
  return { range, text: WRITERS[style](lines, indent) };
}

/** The white space to keep after the star of a line that had none, so that it stays in line with the comment's first words. */
function paddingOf(line: string, firstWords: string): string {
  const [lead, afterMark] = /^\s*(?:\/?\*)?(\s*)/u.exec(firstWords)!;
  const padding = /^\s*/u.exec(line)![0].slice(lead.length) + afterMark;
  return padding === "" && line.trimStart().startsWith("/") ? " " : padding;
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    editsComments: true,
    docs: {
      description:
        "Write comments of several lines in one style. Comments that tools read stay as they are, and `/*!` keeps its mark.",
      options: {
        "starred-block": "A block comment with a star at the start of each line.",
        "bare-block": "A block comment without such stars. JSDoc is exempt.",
        "separate-lines": "Line comments. JSDoc is exempt.",
        checkJSDoc: "With `separate-lines`, JSDoc is not exempt.",
      },
      examples: [{ code: "// Opens the file\n// and reads it.\nload();" }],
    },
    schema: [choice("starred-block", "bare-block", "separate-lines"), fields({ checkJSDoc: flag })],
    defaultOptions: ["starred-block"],
    messages: {
      "starred-block": "Write these lines as one block comment.",
      "bare-block": "Write this as a block comment without stars.",
      "separate-lines": "Write this as line comments.",
      openAlone: "Start the comment's text on the next line.",
      closeAlone: "Put the comment's end on a new line.",
      star: "Start this line with a star under the comment's first.",
    },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, options],
    } = context;

    function checkStars({ value, range: [start, end] }: Token, indent: string): void {
      const star = `${indent} *`;
      const lines = value.split(LINE_BREAK);
      const firstLine = source.lineOf(start);
      const textStart = start + (/^[*!]/u.test(value) ? 3 : 2);
      if (!/^[*!]?\s*$/u.test(lines[0])) {
        const text = source.text[textStart] === "/" ? `\n${star} ` : `\n${star}`;
        context.report({
          range: [start, textStart],
          messageId: "openAlone",
          fix: () => ({ range: [textStart, textStart], text }),
        });
      }
      if (lines[lines.length - 1].trim() !== "") {
        context.report({
          range: [end - 2, end],
          messageId: "closeAlone",
          fix: () => ({ range: [end - 2, end], text: `\n${star}/` }),
        });
      }
      const firstWords =
        source.lines[
          firstLine
            - 1
            + Math.max(
              lines.findIndex(line => line.trim() !== ""),
              0,
            )
        ];
      for (let number = firstLine + 1; number < firstLine + lines.length; number++) {
        const line = source.lines[number - 1];
        if (line.startsWith(star)) continue;
        const lineStart = source.lineTable.startOf(number);
        const [lead] = /^\s*\*?/u.exec(line)!;
        const text = lead.endsWith("*") ? star : star + paddingOf(line, firstWords);
        context.report({
          range: [lineStart, lineStart + line.length],
          messageId: "star",
          fix: () => ({ range: [lineStart, lineStart + lead.length], text }),
        });
      }
    }

    function needsRewriting(paragraph: Token[]): boolean {
      const [first] = paragraph;
      if (first.type === "Line") {
        return style !== "separate-lines" && !paragraph.some(({ value }) => value.includes("*/"));
      }
      if (style === "bare-block") return isStarred(first);
      const next = source.getTokenAfter(first, WITH_COMMENTS);
      return (Boolean(options?.checkJSDoc) || !isJsDoc(first)) && !(next && source.onSameLine(first, next));
    }

    return {
      Program() {
        for (const paragraph of commentParagraphs(source)) {
          const range: Range = [paragraph[0].range[0], paragraph[paragraph.length - 1].range[1]];
          if (source.isOneLine(...range)) continue;
          const indent = source.indentAt(range[0]);
          if (style === "starred-block" && paragraph[0].type === "Block") checkStars(paragraph[0], indent);
          else if (needsRewriting(paragraph)) {
            context.report({ range, messageId: style, fix: () => rewrite(paragraph, range, style, indent) });
          }
        }
      },
    };
  },
});
