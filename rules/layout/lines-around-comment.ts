import { fields, flag, pattern } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeType, Token } from "../../engine/source/ast.js";
import { isPragma } from "../../engine/source/pragmas.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isLinterComment } from "../helpers/comment-text.js";
import { punctuatorAfter } from "../helpers/tokens.js";

type Edge = "Start" | "End";
type Container = "Block" | "Class" | "Object" | "Array";

const CONTAINERS: Partial<Record<NodeType, Container>> = {
  BlockStatement: "Block",
  StaticBlock: "Block",
  SwitchStatement: "Block",
  SwitchCase: "Block",
  TSModuleBlock: "Block",
  ClassBody: "Class",
  TSInterfaceBody: "Class",
  ObjectExpression: "Object",
  ObjectPattern: "Object",
  TSTypeLiteral: "Object",
  TSEnumBody: "Object",
  ArrayExpression: "Array",
  ArrayPattern: "Array",
  TSTupleType: "Array",
};

function openingOf(source: SourceCode, node: Node): number {
  if (node.type === "StaticBlock") return source.getFirstToken(node, 1)!.range[0];
  return node.type === "SwitchStatement" ? punctuatorAfter(source, node.discriminant, "{").range[0] : node.range[0];
}

/** The kind of container on whose second line the comment starts, or on whose last line but one it ends. */
function containerAt(source: SourceCode, comment: Token, edge: Edge): Container | undefined {
  const node = source.getNodeByRangeIndex(comment.range[0]);
  const container = node ? CONTAINERS[node.type] : undefined;
  if (!node || !container) return undefined;
  const opening = openingOf(source, node);
  const [from, to] = edge === "Start" ? [opening, comment.range[0]] : [comment.range[1], node.range[1]];
  return opening < comment.range[0] && source.lineOf(to) - source.lineOf(from) === 1 ? container : undefined;
}

function sharesLineWithCode(source: SourceCode, comment: Token): boolean {
  const [previous, next] = [source.getTokenBefore(comment), source.getTokenAfter(comment)];
  return Boolean((previous && source.onSameLine(previous, comment)) || (next && source.onSameLine(comment, next)));
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Set comments off from code with blank lines.",
      options: {
        "beforeBlockComment, afterBlockComment": "A blank line before (the default) or after a block comment.",
        "beforeLineComment, afterLineComment": "A blank line before or after a line comment.",
        afterHashbangComment: "A blank line after `#!`.",
        "allowBlockStart, allowBlockEnd": "None is needed at the start or end of a block, switch or class.",
        "allowClassStart, allowClassEnd": "The same for classes and interfaces alone.",
        "allowObjectStart, allowObjectEnd": "The same for objects, object types and enums.",
        "allowArrayStart, allowArrayEnd": "The same for arrays and tuples.",
        ignorePattern: "Comments that match this regular expression are skipped.",
        applyDefaultIgnorePatterns: "Comments for linters are skipped, unless this is `false`.",
      },
      examples: [{ code: "open();\n/* Then tidy up. */\nclose();" }],
    },
    schema: [
      fields({
        beforeBlockComment: flag,
        afterBlockComment: flag,
        beforeLineComment: flag,
        afterLineComment: flag,
        afterHashbangComment: flag,
        allowBlockStart: flag,
        allowBlockEnd: flag,
        allowClassStart: flag,
        allowClassEnd: flag,
        allowObjectStart: flag,
        allowObjectEnd: flag,
        allowArrayStart: flag,
        allowArrayEnd: flag,
        ignorePattern: pattern,
        applyDefaultIgnorePatterns: flag,
      }),
    ],
    defaultOptions: [{ beforeBlockComment: true, applyDefaultIgnorePatterns: true }],
    messages: { before: "Put a blank line before this comment.", after: "Put a blank line after this comment." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [options],
    } = context;
    const ignored = options.ignorePattern ? new RegExp(options.ignorePattern, "u") : undefined;
    const commentLines = new Set(source.comments.flatMap(({ range }) => range.map(offset => source.lineOf(offset))));

    const holdsCode = (line: number): boolean => !commentLines.has(line) && Boolean(source.lines[line - 1]?.trim());

    function isExcused(comment: Token, edge: Edge): boolean {
      const allows = (container: Container): boolean | undefined => options[`allow${container}${edge}`];
      const container =
        (["Block", "Class", "Object", "Array"] as const).some(allows) && containerAt(source, comment, edge);
      return Boolean(container && (allows(container) ?? (container === "Class" && allows("Block"))));
    }

    function check(comment: Token, i: number): void {
      const kind = comment.type as "Line" | "Block" | "Shebang";
      const before = kind !== "Shebang" && options[`before${kind}Comment`];
      const after = kind === "Shebang" ? options.afterHashbangComment : options[`after${kind}Comment`];
      if (!before && !after) return;
      if ((options.applyDefaultIgnorePatterns && isLinterComment(comment)) || ignored?.test(comment.value)) return;
      if (sharesLineWithCode(source, comment)) return;
      const [previous, next] = [source.comments[i - 1], source.comments[i + 1]];
      const [firstLine, lastLine] = comment.range.map(offset => source.lineOf(offset));
      if (
        before
        && holdsCode(firstLine - 1)
        && !(previous && source.onSameLine(previous, comment))
        && !isExcused(comment, "Start")
      ) {
        const start = source.lineTable.startOf(firstLine);
        context.report({ node: comment, messageId: "before", fix: () => ({ range: [start, start], text: "\n" }) });
      }
      if (
        after
        && holdsCode(lastLine + 1)
        && !(next && source.onSameLine(comment, next))
        && !isExcused(comment, "End")
      ) {
        const aimsAtNextLine =
          isPragma(comment) && /next[- ]line|@ts-(?:ignore|expect-error)|\$Flow|ignore next/u.test(comment.value);
        context.report({
          node: comment,
          messageId: "after",
          fix: fixer =>
            aimsAtNextLine
              ? fixer.refuse("a tool applies this comment to the next line")
              : fixer.insertTextAfter(comment, "\n"),
        });
      }
    }

    return { Program: () => source.comments.forEach(check) };
  },
});
