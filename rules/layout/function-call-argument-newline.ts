import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { NodeOf, Token } from "../../engine/source/ast.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { gapsBetween } from "../helpers/blank-lines.js";
import { setGap } from "../helpers/gaps.js";
import { operatorAfter } from "../helpers/tokens.js";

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
    const { sourceCode: source, options: [style] } = context;

    function check({ arguments: list }: NodeOf<"CallExpression" | "NewExpression">): void {
      if (list.length < 2) return;
      const wanted = style === "consistent" ? !source.onSameLine(list[0], list[1]) : style === "always";
      for (let i = 1; i < list.length; i++) {
        if (source.onSameLine(list[i - 1], list[i]) !== wanted) continue;
        const previous = source.getTokenBefore(list[i], WITH_COMMENTS)!;
        context.report({
          range: [previous.range[1], list[i].range[0]],
          messageId: wanted ? "break" : "join",
          fix() {
            const comma = operatorAfter(source, list[i - 1]);
            if (wanted) return setGap(source, comma, source.getTokenAfter(comma)!, "\n");
            const tokens = source.getTokensBetween(list[i - 1], list[i], 1);
            const breaks = tokens.slice(1).flatMap((token, at) => gapsBetween(source, tokens[at], token)).filter(gap => !source.onSameLine(...gap));
            return breaks.map(([above, below]) => setGap(source, above as Token, below as Token, below === comma ? "" : " "));
          },
        });
      }
    }

    return { CallExpression: check, NewExpression: check };
  },
});
