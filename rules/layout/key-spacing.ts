import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf, Token } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { setGap } from "../helpers/gaps.js";
import { type ColonSpacing, keySpacingSchema, resolveKeySpacing } from "../helpers/key-spacing-options.js";
import { neighborAfter, neighborBefore, operatorBefore, tokenAfter } from "../helpers/tokens.js";

type Pair = NodeOf<"Property">;

const isPair = (node: Node): node is Pair =>
  node.type === "Property" && node.kind === "init" && !node.method && !node.shorthand;

let graphemes: Intl.Segmenter | undefined;

/** The characters that a reader sees between the start of a property and the gap before its colon. */
function keyWidth(source: SourceCode, pair: Pair): number {
  const key = source.text.slice(pair.range[0], neighborBefore(source, operatorBefore(source, pair.value))!.range[1]);
  return /^[ -~]*$/u.test(key) ? key.length : [...(graphemes ??= new Intl.Segmenter()).segment(key)].length;
}

/** Whether no line without a comment lies between the start of one member and the value of the next. */
function continuesGroup(source: SourceCode, previous: Node, member: Node): boolean {
  const value = isPair(member) ? tokenAfter(source, operatorBefore(source, member.value))! : member;
  const valueLine = source.lineOf(value.range[0]);
  let line = source.lineOf(previous.range[0]);
  for (const { range } of source.getCommentsBefore(member)) {
    if (source.lineOf(range[0]) > line + 1) return false;
    line = source.lineOf(range[1]);
  }
  return valueLine <= line + 1;
}

function groupsOf(source: SourceCode, members: Node[]): Pair[][] {
  const groups: Node[][] = [];
  for (const [index, member] of members.entries()) {
    if (index > 0 && continuesGroup(source, members[index - 1], member)) groups.at(-1)!.push(member);
    else groups.push([member]);
  }
  return groups.map(group => group.filter(isPair)).filter(group => group.length > 0);
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces around the colon of a property consistent.",
      options: {
        beforeColon: "Whether a space comes before the colon. By default none does.",
        afterColon: "Whether a space comes after the colon. By default one does.",
        mode: "`strict` wants exactly one space, and `minimum` allows more.",
        align:
          "Lines up the `colon` or the `value` of properties on consecutive lines. As an object, it takes `on` and the three options above.",
        singleLine: "The spacing for objects on one line.",
        multiLine: "The spacing, and `align`, for objects on several lines.",
      },
      examples: [
        { code: "const point = { x :1 };" },
        { code: "const box = {\n  x: 1,\n  width: 2,\n};", options: [{ align: "value" }] },
      ],
    },
    schema: [keySpacingSchema],
    defaultOptions: [{}],
    messages: { width: "Put {{spaces}} {{side}} the colon." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [options],
    } = context;
    const { singleLine, multiLine, aligned } = resolveKeySpacing(options);

    function checkSide(colon: Token, side: "before" | "after", wanted: number, isMinimum: boolean): void {
      const neighbor = (side === "before" ? neighborBefore(source, colon) : neighborAfter(source, colon))!;
      const left = side === "before" ? neighbor : colon;
      const right = side === "before" ? colon : neighbor;
      const width = right.range[0] - left.range[1];
      if (width === wanted || (wanted > 0 && ((isMinimum && width > wanted) || !source.onSameLine(left, right)))) {
        return;
      }
      context.report({
        range: width < wanted ? neighbor.range : [side === "before" ? left.range[1] : colon.range[0], right.range[0]],
        messageId: "width",
        data: { side, spaces: wanted > 1 ? `${wanted} spaces` : wanted === 1 ? "one space" : "no space" },
        fix: () => setGap(source, left, right, " ".repeat(wanted)),
      });
    }

    function check(pair: Pair, { before, after, isMinimum }: ColonSpacing): void {
      const colon = operatorBefore(source, pair.value);
      checkSide(colon, "before", before, isMinimum);
      checkSide(colon, "after", after, isMinimum);
    }

    function checkGroup(group: Pair[], spacing: NonNullable<typeof aligned>): void {
      const isOneLine = source.isOneLine(group[0].range[0], group.at(-1)!.range[1]);
      if (group.length === 1 || isOneLine) return group.forEach(pair => check(pair, multiLine));
      const widths = group.map(pair => keyWidth(source, pair));
      const widest = widths.reduce((a, b) => Math.max(a, b));
      const side = spacing.on === "colon" ? "before" : "after";
      group.forEach((pair, index) => check(pair, { ...spacing, [side]: spacing[side] + widest - widths[index] }));
    }

    function checkObject({ properties, range }: NodeOf<"ObjectExpression" | "ObjectPattern">): void {
      if (properties.length === 0) return;
      const isOneLine = source.isOneLine(range[0], range[1]);
      if (aligned && !isOneLine) return groupsOf(source, properties).forEach(group => checkGroup(group, aligned));
      for (const member of properties) if (isPair(member)) check(member, isOneLine ? singleLine : multiLine);
    }

    return aligned ? { ObjectExpression: checkObject } : { ObjectExpression: checkObject, ObjectPattern: checkObject };
  },
});
