import { choice } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { setGap } from "../helpers/gaps.js";
import { COMMENT_IN_THE_WAY, isMultiline } from "../helpers/line-breaks.js";
import { isPunctuator, operatorAfter } from "../helpers/tokens.js";

function separate(source: SourceCode, left: Node): FixResult {
  const comma = operatorAfter(source, left);
  return setGap(source, comma, source.getTokenAfter(comma)!, "\n");
}

function join(source: SourceCode, left: Node, right: Node): FixResult {
  const between = source.getTokensBetween(left, right, WITH_COMMENTS);
  if (between.some(item => isMultiline(source, item))) return COMMENT_IN_THE_WAY;
  const items = [source.getLastToken(left)!, ...between, source.getFirstToken(right)!];
  return items
    .slice(1)
    .map(
      (below, i) =>
        !source.onSameLine(items[i], below) && setGap(source, items[i], below, isPunctuator(below, ",") ? "" : " "),
    );
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Decide when the arguments of a call go on separate lines.",
      options: { always: "In every call.", never: "In no call.", consistent: "All do as the first two do." },
      examples: [{ code: "resize(width, height);" }],
    },
    schema: [choice("always", "never", "consistent")],
    defaultOptions: ["always"],
    messages: { break: "Put this argument on a new line.", join: "Put this argument on the line of the one before." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style],
    } = context;

    function check({ arguments: list }: NodeOf<"CallExpression" | "NewExpression">): void {
      if (list.length < 2) return;
      const wanted = style === "consistent" ? !source.onSameLine(list[0], list[1]) : style === "always";
      for (let i = 1; i < list.length; i++) {
        if (source.onSameLine(list[i - 1], list[i]) !== wanted) continue;
        const previous = source.getTokenBefore(list[i], WITH_COMMENTS)!;
        context.report({
          range: [previous.range[1], list[i].range[0]],
          messageId: wanted ? "break" : "join",
          fix: () => (wanted ? separate : join)(source, list[i - 1], list[i]),
        });
      }
    }

    return { CallExpression: check, NewExpression: check };
  },
});
