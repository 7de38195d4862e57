import { choice } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Range } from "../../engine/source/ast.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid a line break at the end of a file.",
      options: {
        always: "A file that is not empty ends with a line break, of the kind that it already uses.",
        never: "No file ends with a line break.",
        unix: "As `always`, but the fix adds LF.",
        windows: "As `always`, but the fix adds CRLF.",
      },
      examples: [{ code: "start();" }],
    },
    schema: [choice("always", "never", "unix", "windows")],
    defaultOptions: ["always"],
    messages: { missing: "End the file with a line break.", unwanted: "Remove the line break at the end of the file." },
  },
  create(context) {
    const { sourceCode: { text }, options: [style] } = context;
    const breakBefore = (offset: number): number => offset - (text[offset - 2] === "\r" ? 2 : 1);

    function removeBreaks(): FixResult {
      let start = text.length;
      while (text[start - 1] === "\n") start = breakBefore(start);
      return { range: [start, text.length], text: "" };
    }

    return {
      Program() {
        if (text === "" || text.endsWith("\n") === (style !== "never")) return;
        if (style === "never") return context.report({ range: [breakBefore(text.length), text.length], messageId: "unwanted", fix: removeBreaks });
        const range: Range = [text.length, text.length];
        context.report({ range, messageId: "missing", fix: () => ({ range, text: style === "windows" ? "\r\n" : "\n", verbatim: style !== "always" }) });
      },
    };
  },
});
