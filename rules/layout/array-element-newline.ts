import { type ValueOf, choice, either, fields, flag, integer } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf, Range, Token } from "../../engine/source/ast.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";
import { setGap } from "../helpers/gaps.js";
import { breaksAfter, isMultiline, replaceGap } from "../helpers/line-breaks.js";
import { operatorAfter } from "../helpers/tokens.js";

const arrayStyle = either(
  choice("always", "never", "consistent"),
  fields({ multiline: flag, minItems: either(integer(), choice(null)) }),
);
type Style = ValueOf<typeof arrayStyle>;

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Decide when the elements of an array go on separate lines.",
      options: {
        always: "In every array. This is the default.",
        never: "In no array.",
        consistent: "All of an array's elements, or none.",
        multiline: "If one of them takes several lines.",
        minItems: "If there are at least so many.",
        "ArrayExpression, ArrayPattern":
          "One of the above for literals and one for destructuring. A kind left out is not checked.",
      },
      examples: [{ code: "const sizes = [1, 2];" }],
    },
    schema: [either(arrayStyle, fields({ ArrayExpression: arrayStyle, ArrayPattern: arrayStyle }))],
    messages: { break: "Put this element on a new line.", join: "Put this element on the line of the one before." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [option = "always"],
    } = context;
    const isByType = typeof option === "object" && ("ArrayExpression" in option || "ArrayPattern" in option);
    const styles = (isByType ? option : { ArrayExpression: option, ArrayPattern: option }) as Record<
      string,
      Style | undefined
    >;

    const isBroken = (comma: Token): boolean =>
      !source.onSameLine(source.getTokenBefore(comma)!, source.getTokenAfter(comma)!);

    function wantsBreaks(style: Style, elements: (Node | null)[], commas: Token[]): boolean {
      if (typeof style === "string") return style === "always" || (style === "consistent" && commas.some(isBroken));
      return (
        elements.length >= (style.minItems ?? Infinity)
        || (Boolean(style.multiline) && elements.some(item => item && isMultiline(source, item)))
      );
    }

    function join(comma: Token, next: Token): FixResult {
      return breaksAfter(source, comma)
        ? replaceGap(source, comma, next, " ")
        : [
            replaceGap(source, source.getTokenBefore(comma)!, comma, ""),
            comma.range[1] === next.range[0] && { range: [next.range[0], next.range[0]], text: " " },
          ];
    }

    function check({ type, elements }: NodeOf<"ArrayExpression" | "ArrayPattern">): void {
      const style = styles[type];
      if (!style || elements.length < 2) return;
      const commas = elements.flatMap((item, i) => (item && elements[i + 1] ? [operatorAfter(source, item)] : []));
      const wanted = wantsBreaks(style, elements, commas);
      for (const comma of commas) {
        if (isBroken(comma) === wanted) continue;
        const next = source.getTokenAfter(comma)!;
        const range: Range = [source.getTokenBefore(next, WITH_COMMENTS)!.range[1], next.range[0]];
        context.report({
          range,
          messageId: wanted ? "break" : "join",
          fix: () => (wanted ? setGap(source, comma, next, "\n") : join(comma, next)),
        });
      }
    }

    return { ArrayExpression: check, ArrayPattern: check };
  },
});
