import { choice, either, fields, flag, integer } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { NodeOf } from "../../engine/source/ast.js";
import {
  BRACKET_MESSAGES,
  type Brackets,
  breaksAfter,
  expectBracketBreaks,
  holdsSeveralLines,
} from "../helpers/line-breaks.js";
import { literalBrackets } from "../helpers/list-brackets.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Decide when an array breaks the line after `[` and before `]`.",
      options: {
        always: "Every array does.",
        never: "No array does.",
        consistent: "`]` does as `[` does.",
        multiline: "An array does if its elements take several lines. This is the default.",
        minItems: "An array does if it has at least so many elements.",
      },
      examples: [{ code: "const sizes = [1,\n  2];" }],
    },
    schema: [
      either(
        choice("always", "never", "consistent"),
        fields({ multiline: flag, minItems: either(integer(), choice(null)) }),
      ),
    ],
    messages: BRACKET_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style = { multiline: true }],
    } = context;

    function wantsBreaks(count: number, brackets: Brackets): boolean {
      const holdsLongComment =
        count === 0 && source.commentsIn(brackets[0].range[1], brackets[1].range[0]).length === 1;
      if (style === "always") return true;
      const followsContent = holdsLongComment || (count > 0 && typeof style === "object" && style.multiline);
      if (followsContent && holdsSeveralLines(source, brackets)) return true;
      return typeof style === "object"
        ? count >= (style.minItems ?? Infinity)
        : style === "consistent" && breaksAfter(source, brackets[0]);
    }

    function check(array: NodeOf<"ArrayExpression" | "ArrayPattern">): void {
      const brackets = literalBrackets(source, array);
      expectBracketBreaks(context, brackets, wantsBreaks(array.elements.length, brackets));
    }

    return { ArrayExpression: check, ArrayPattern: check };
  },
});
