import { choice, dictionary, fields } from "../../engine/config/option-schema.js";
import { wouldFuse } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, Token } from "../../engine/source/ast.js";
import { LINE_BREAK } from "../../engine/source/line-table.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { COMMENT_IN_THE_WAY, breaksAfter, breaksBefore } from "../helpers/line-breaks.js";
import { operatorBefore } from "../helpers/tokens.js";

type Style = "after" | "before" | "none" | "ignore";

const withoutBreaks = (gap: string): string => (gap.trim() === "" ? gap.split(LINE_BREAK).join("") : gap);

function moveOperator(source: SourceCode, previous: Token, operator: Token, next: Token, style: Style): FixResult {
  const old = [
    source.text.slice(previous.range[1], operator.range[0]),
    source.text.slice(operator.range[1], next.range[0]),
  ];
  const swaps = style !== "none" && breaksBefore(source, operator) !== breaksAfter(source, operator);
  const [before, after] = swaps
    ? old.toReversed()
    : [style === "before" ? old[0] : withoutBreaks(old[0]), style === "after" ? old[1] : withoutBreaks(old[1])];
  if (swaps ? old.every(gap => gap.trim() !== "") : before === old[0] && after === old[1]) return COMMENT_IN_THE_WAY;
  // `a +\n++b` must not become `a\n+++b`, nor `a /` meet a comment.
  const spaceBefore = before === "" && wouldFuse(source.getText(previous), operator.value) ? " " : "";
  const spaceAfter = wouldFuse(operator.value, after || source.getText(next)) ? " " : "";
  return {
    range: [previous.range[1], next.range[0]],
    text: before + spaceBefore + operator.value + spaceAfter + after,
  };
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: {
      description: "Break lines on one side of an operator.",
      options: {
        after: "The operator ends the line. With no option this holds for all but `?` and `:`, which start the next.",
        before: "The operator starts the next line.",
        none: "No line break beside an operator.",
        overrides: "One of these, or `ignore`, by operator.",
      },
      examples: [{ code: "const total = price\n  + tax;" }],
    },
    schema: [
      choice("after", "before", "none", null),
      fields({ overrides: dictionary(choice("after", "before", "none", "ignore")) }),
    ],
    messages: {
      after: "Put `{{operator}}` at the end of the line above.",
      before: "Put `{{operator}}` at the start of the next line.",
      none: "Remove the line break beside `{{operator}}`.",
    },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [usual, options],
    } = context;
    const overrides: Record<string, Style | undefined> = {
      ...(!usual && { "?": "before", ":": "before" }),
      ...options?.overrides,
    };

    function checkBefore(operand: Node | null): void {
      if (!operand) return;
      const operator = operatorBefore(source, operand);
      const [previous, next] = [source.getTokenBefore(operator)!, source.getTokenAfter(operator)!];
      if (source.onSameLine(previous, next)) return;
      const style = overrides[operator.value] ?? usual ?? "after";
      const isMisplaced =
        style === "after" ? breaksBefore(source, operator) : style !== "before" || breaksAfter(source, operator);
      if (style === "ignore" || !isMisplaced) return;
      context.report({
        node: operator,
        messageId: style,
        data: { operator: operator.value },
        fix: () => moveOperator(source, previous, operator, next, style),
      });
    }

    return {
      BinaryExpression: ({ right }) => checkBefore(right),
      LogicalExpression: ({ right }) => checkBefore(right),
      AssignmentExpression: ({ right }) => checkBefore(right),
      VariableDeclarator: ({ init }) => checkBefore(init),
      PropertyDefinition: ({ value }) => checkBefore(value),
      AccessorProperty: ({ value }) => checkBefore(value),
      ConditionalExpression({ consequent, alternate }) {
        checkBefore(consequent);
        checkBefore(alternate);
      },
    };
  },
});
