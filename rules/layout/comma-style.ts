import { choice, dictionary, fields, flag } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { FunctionNode, Node, NodeOf, Token } from "../../engine/source/ast.js";
import { LINE_BREAK } from "../../engine/source/line-table.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isMultiline } from "../helpers/line-breaks.js";
import { literalBrackets } from "../helpers/list-brackets.js";
import { isPunctuator, operatorAfter } from "../helpers/tokens.js";

const CHECKED_BY_DEFAULT = new Set(["VariableDeclaration", "ObjectExpression", "ArrayExpression"]);

/** A lone comma takes its line along, unless a block comment shares that line, or two comments would become one. */
function canDropFirstBreak(source: SourceCode, previous: Token, comma: Token, next: Token): boolean {
  const comments = source.commentsIn(previous.range[1], next.range[0]);
  const secondLine = source.lineOf(previous.range[1]) + 1;
  const followsLineComment = comments.some(comment => comment.type === "Line" && source.onSameLine(previous, comment));
  return !comments.some(
    comment =>
      isMultiline(source, comment)
      || (comment.type === "Block" && source.lineOf(comment.range[0]) === source.lineOf(comma.range[0]))
      || (followsLineComment && source.lineOf(comment.range[0]) === secondLine),
  );
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: {
      description: "Put a comma that meets a line break at the end of the line, or at the start of the next.",
      options: {
        last: "Commas end lines.",
        first: "Commas start lines.",
        exceptions:
          "Node types to skip (`true`) or to check (`false`). Declarations and array and object literals are checked unless "
          + "skipped; patterns, parameters, arguments and imports are skipped unless set to `false`.",
      },
      examples: [{ code: "let width\n  , height;" }],
    },
    schema: [choice("first", "last"), fields({ exceptions: dictionary(flag) })],
    defaultOptions: ["last", {}],
    messages: {
      last: "Put this comma at the end of the line above.",
      first: "Put this comma at the start of the next line.",
      alone: "This comma has a line to itself.",
    },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, { exceptions }],
    } = context;

    const isSkipped = (node: Node): boolean =>
      (exceptions?.[node.type] ?? !CHECKED_BY_DEFAULT.has(node.type)) || !isMultiline(source, node);

    function move(previous: Token, comma: Token, next: Token, isAlone: boolean): FixResult {
      const [start, end] = [previous.range[1], next.range[0]];
      const gap = source.text.slice(start, comma.range[0]) + source.text.slice(comma.range[1], end);
      const dropsLine = isAlone && canDropFirstBreak(source, previous, comma, next);
      const kept = dropsLine ? gap.replace(LINE_BREAK, "") : gap;
      // The space after a leading comma must not end up behind the tabs that indent its line, nor be added there by another fix.
      const text = style === "first" && !dropsLine ? `${kept},` : `,${kept.replace(/\t +$/u, "\t")}`;
      return [{ range: [start, end], text }, { claim: [start, next.range[1]] }];
    }

    function checkComma(comma: Token): void {
      if (!isPunctuator(comma, ",")) return;
      const [previous, next] = [source.getTokenBefore(comma)!, source.getTokenAfter(comma)!];
      const [startsLine, endsLine] = [!source.onSameLine(previous, comma), !source.onSameLine(comma, next)];
      if (!(style === "last" ? startsLine : endsLine)) return;
      const isAlone = startsLine && endsLine;
      context.report({
        node: comma,
        messageId: isAlone ? "alone" : style,
        fix: () => move(previous, comma, next, isAlone),
      });
    }

    function checkList(node: Node, items: readonly (Node | null)[]): void {
      if (isSkipped(node)) return;
      for (let i = 0; i < items.length - 1; i++) checkComma(operatorAfter(source, items[i]!));
    }

    function checkArray(array: NodeOf<"ArrayExpression" | "ArrayPattern">): void {
      if (isSkipped(array)) return;
      const firstFilled = array.elements.findIndex(Boolean);
      let [separator] = literalBrackets(source, array);
      array.elements.forEach((element, i) => {
        separator = element ? operatorAfter(source, element) : source.getTokenAfter(separator)!;
        // Commas before a hole or before the first element mark places, and may stand where they like.
        if (array.elements[i + 1] !== null && (i >= firstFilled || style === "first")) checkComma(separator);
      });
    }

    const checkParameters = (node: FunctionNode): void => checkList(node, node.params);
    const checkArguments = (node: NodeOf<"CallExpression" | "NewExpression">): void => checkList(node, node.arguments);
    const checkProperties = (node: NodeOf<"ObjectExpression" | "ObjectPattern">): void =>
      checkList(node, node.properties);

    return {
      VariableDeclaration: node => checkList(node, node.declarations),
      ImportDeclaration: node => checkList(node, node.specifiers),
      ObjectExpression: checkProperties,
      ObjectPattern: checkProperties,
      ArrayExpression: checkArray,
      ArrayPattern: checkArray,
      FunctionDeclaration: checkParameters,
      FunctionExpression: checkParameters,
      ArrowFunctionExpression: checkParameters,
      CallExpression: checkArguments,
      NewExpression: checkArguments,
    };
  },
});
