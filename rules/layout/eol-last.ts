import { choice } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";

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
    const {
      sourceCode: { text },
      options: [style],
    } = context;
    const end = text.length;
    const addBreak = (): FixResult => ({
      range: [end, end],
      text: style === "windows" ? "\r\n" : "\n",
      verbatim: style !== "always",
    });
    const breakBefore = (offset: number): number => offset - (text[offset - 2] === "\r" ? 2 : 1);

    function removeBreaks(): FixResult {
      let start = end;
      while (text[start - 1] === "\n") start = breakBefore(start);
      return { range: [start, end], text: "" };
    }

    return {
      Program() {
        if (text === "" || text.endsWith("\n") === (style !== "never")) return;
        if (style === "never") {
          context.report({ range: [breakBefore(end), end], messageId: "unwanted", fix: removeBreaks });
        } else context.report({ range: [end, end], messageId: "missing", fix: addBreak });
      },
    };
  },
});
