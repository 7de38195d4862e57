import { choice } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Range } from "../../engine/source/ast.js";
import { tokenCovering } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "End every line the same way.",
      options: { unix: "Lines end with LF.", windows: "Lines end with CRLF." },
      safety:
        "There is no fix for a Unicode line or paragraph separator inside a string, a template or JSX text, where it is part of the value.",
      examples: [{ code: "start();\nstop();", options: ["windows"] }],
    },
    schema: [choice("unix", "windows")],
    defaultOptions: ["unix"],
    messages: { wrongEnd: "End this line with {{name}}." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style],
    } = context;
    const [lineEnd, data] = style === "unix" ? ["\n", { name: "LF" }] : ["\r\n", { name: "CRLF" }];

    function fix(fixer: Fixer, range: Range): FixResult {
      const isValue = source.text.charCodeAt(range[0]) > 13 && tokenCovering(source, range[0]) !== undefined;
      return isValue ? fixer.refuse("the separator is part of a value") : { range, text: lineEnd, verbatim: true };
    }

    return {
      Program() {
        const { text, lineTable } = source;
        for (let line = 1; line < lineTable.count; line++) {
          const start = lineTable.endOf(line);
          if (text.startsWith(lineEnd, start)) continue;
          const range: Range = [start, lineTable.startOf(line + 1)];
          context.report({ range, messageId: "wrongEnd", data, fix: fixer => fix(fixer, range) });
        }
      },
    };
  },
});
