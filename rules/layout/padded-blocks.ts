import { choice, either, fields, flag } from "../../engine/config/option-schema.js";
import type { Edit } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { type Neighbours, gapsBetween, hasBlankLine, setBlankLine } from "../helpers/blank-lines.js";
import { punctuatorBefore } from "../helpers/tokens.js";

const padding = choice("always", "never");

/** Spaces at the end of the line above go too. The line below keeps its indentation. */
function unpad({ lineTable }: SourceCode, [above, below]: Neighbours): Edit {
  return { range: [above.range[1], lineTable.startOf(lineTable.lineOf(below.range[0]))], text: "\n" };
}

/** A closing brace that starts its line keeps its indentation. */
function padEnd(source: SourceCode, [above, below]: Neighbours): Edit {
  const isInline = source.onSameLine(above, below);
  const at = isInline ? below.range[0] : source.lineTable.startOf(source.lineOf(below.range[0]));
  return { range: [at, at], text: isInline ? "\n\n" : "\n" };
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid blank lines at the start and end of a block.",
      options: {
        always: "Every block that holds code has them.",
        never: "No block has them.",
        "blocks, classes, switches": "`always` or `never` for one kind. A kind left out is not checked.",
        allowSingleLineBlocks: "A block on one line needs none.",
      },
      examples: [{ code: "if (ready) {\n\n  start();\n}", options: ["never"] }],
    },
    schema: [
      either(padding, fields({ blocks: padding, switches: padding, classes: padding })),
      fields({ allowSingleLineBlocks: flag }),
    ],
    defaultOptions: ["always", { allowSingleLineBlocks: false }],
    messages: {
      always: "Put a blank line at the {{edge}} of this block.",
      never: "Remove the blank line at the {{edge}} of this block.",
    },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [option, { allowSingleLineBlocks }],
    } = context;

    function check(kind: "blocks" | "switches" | "classes", block: Node, items: readonly Node[]): void {
      const wanted = typeof option === "string" ? option : option[kind];
      if (!wanted || items.length === 0) return;
      const isOwnBrace = block.type !== "SwitchStatement" && block.type !== "StaticBlock";
      const open = isOwnBrace ? source.getFirstToken(block)! : punctuatorBefore(source, items[0], "{");
      const close = source.getLastToken(block)!;
      // Comments on a brace's line count as part of the brace.
      const isBroken = (gap: Neighbours): boolean => !source.onSameLine(...gap);
      const heads = gapsBetween(source, open, source.getTokenAfter(open)!);
      const tails = gapsBetween(source, source.getTokenBefore(close)!, close);
      const [top, bottom] = [heads.find(isBroken) ?? heads[heads.length - 1], tails.findLast(isBroken) ?? tails[0]];
      if (allowSingleLineBlocks && source.onSameLine(top[0], bottom[1])) return;

      for (const gap of [top, bottom]) {
        if (hasBlankLine(source, gap) === (wanted === "always")) continue;
        const [above, below] = gap;
        context.report({
          range: [above.range[gap === top ? 0 : 1], below.range[0]],
          messageId: wanted,
          data: { edge: gap === top ? "start" : "end" },
          fix: () =>
            wanted === "never"
              ? unpad(source, gap)
              : gap === top
                ? setBlankLine(source, [gap], wanted)
                : padEnd(source, gap),
        });
      }
    }

    return {
      BlockStatement: node => check("blocks", node, node.body),
      StaticBlock: node => check("blocks", node, node.body),
      TSModuleBlock: node => check("blocks", node, node.body),
      SwitchStatement: node => check("switches", node, node.cases),
      ClassBody: node => check("classes", node, node.body),
    };
  },
});
