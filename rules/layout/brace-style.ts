import { isInStatementList } from "../../engine/fix/adjacency.js";
import { choice, fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { indentedBreak } from "../helpers/indent/new-lines.js";
import { replaceGap } from "../helpers/line-breaks.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Place the braces of blocks in one style.",
      options: {
        "1tbs": "`{` ends the line that introduces the block, and `else`, `catch` and `finally` follow `}`.",
        stroustrup: "As `1tbs`, but `else`, `catch` and `finally` start a line.",
        allman: "Each brace has a line of its own.",
        allowSingleLine: "A block may open and close on one line.",
      },
      examples: [{ code: "if (ready)\n{\n  start();\n}" }],
    },
    schema: [choice("1tbs", "stroustrup", "allman"), fields({ allowSingleLine: flag })],
    defaultOptions: ["1tbs", { allowSingleLine: false }],
    messages: {
      joinOpen: "Put `{` on the line that introduces the block.",
      breakBeforeOpen: "Put `{` on a new line.",
      breakAfterOpen: "Start a new line after `{`.",
      breakBeforeClose: "Put `}` on a new line.",
      joinKeyword: "Continue on the line of this `}`.",
      breakAfterClose: "Start a new line after this `}`.",
    },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, { allowSingleLine }],
    } = context;

    function checkBraces(openIndex: number, block: Node): void {
      const { tokens } = source;
      const closeIndex = source.tokenIndexAt(block.range[1]) - 1;
      const before = tokens[openIndex - 1];
      const open = tokens[openIndex];
      const close = tokens[closeIndex];
      const isCuddled = source.onSameLine(before, open);
      if (style !== "allman" && !isCuddled) {
        context.report({ node: open, messageId: "joinOpen", fix: () => replaceGap(source, before, open, " ") });
      }
      if (allowSingleLine && source.onSameLine(open, close)) return;
      if (style === "allman" && isCuddled) {
        context.report({ node: open, messageId: "breakBeforeOpen", fix: fixer => fixer.insertTextBefore(open, "\n") });
      }
      if (closeIndex === openIndex + 1) return;
      if (source.onSameLine(open, tokens[openIndex + 1])) {
        context.report({
          node: open,
          messageId: "breakAfterOpen",
          fix: fixer => indentedBreak(source, block, openIndex, openIndex + 1) ?? fixer.insertTextAfter(open, "\n"),
        });
      }
      if (source.onSameLine(tokens[closeIndex - 1], close)) {
        context.report({
          node: close,
          messageId: "breakBeforeClose",
          fix: fixer => indentedBreak(source, block, openIndex, closeIndex) ?? fixer.insertTextBefore(close, "\n"),
        });
      }
    }

    function checkKeywordAfter(block: Node): void {
      const index = source.tokenIndexAt(block.range[1]);
      const close = source.tokens[index - 1];
      const keyword = source.tokens[index];
      if (source.onSameLine(close, keyword) === (style === "1tbs")) return;
      if (style === "1tbs") {
        context.report({ node: close, messageId: "joinKeyword", fix: () => replaceGap(source, close, keyword, " ") });
      } else {
        context.report({ node: close, messageId: "breakAfterClose", fix: fixer => fixer.insertTextAfter(close, "\n") });
      }
    }

    const checkBody = (body: Node): void => checkBraces(source.tokenIndexAt(body.range[0]), body);

    return {
      BlockStatement(block) {
        if (!isInStatementList(block)) checkBody(block);
      },
      ClassBody: checkBody,
      TSModuleBlock: checkBody,
      StaticBlock: block => checkBraces(source.tokenIndexAt(block.range[0]) + 1, block),
      SwitchStatement: node => checkBraces(source.tokenIndexAt(node.cases[0]?.range[0] ?? node.range[1] - 1) - 1, node),
      IfStatement({ consequent, alternate }) {
        if (alternate && consequent.type === "BlockStatement") checkKeywordAfter(consequent);
      },
      TryStatement({ block, handler, finalizer }) {
        checkKeywordAfter(block);
        if (handler && finalizer) checkKeywordAfter(handler.body);
      },
    };
  },
});
