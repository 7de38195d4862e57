import { choice, fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { SPACE_MESSAGES, expectInlineSpace } from "../helpers/spaces.js";
import { firstToken, lastToken, punctuatorAfter, tokenAfter, tokenBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces inside array brackets consistent.",
      options: {
        never: "No space stands inside the brackets.",
        always: "A space stands inside the brackets, unless they are empty.",
        singleValue: "Whether an array of one item has the spaces.",
        objectsInArrays: "Whether a space stands between a bracket and an object.",
        arraysInArrays: "Whether a space stands between a bracket and an array.",
      },
      examples: [{ code: "const sizes = [ 1, 2 ];" }],
    },
    schema: [choice("always", "never"), fields({ singleValue: flag, objectsInArrays: flag, arraysInArrays: flag })],
    defaultOptions: ["never", {}],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, { singleValue, objectsInArrays, arraysInArrays }],
    } = context;
    const padded = style === "always";

    function isPaddedBeside(item: Node | null | undefined, count: number): boolean {
      const isException =
        (count === 1 && singleValue === !padded)
        || (objectsInArrays === !padded && (item?.type === "ObjectExpression" || item?.type === "ObjectPattern"))
        || (arraysInArrays === !padded && (item?.type === "ArrayExpression" || item?.type === "ArrayPattern"));
      return padded !== isException;
    }

    function check(node: NodeOf<"ArrayExpression" | "ArrayPattern">): void {
      const { elements } = node;
      if (padded && elements.length === 0) return;
      const open = firstToken(source, node);
      // A parameter's range may take in its decorators, and its type.
      if (open.value !== "[") return;
      const close =
        node.type === "ArrayExpression"
          ? lastToken(source, node)
          : punctuatorAfter(source, elements.findLast(Boolean) ?? open, "]");
      const first = tokenAfter(source, open)!;
      expectInlineSpace(context, open, first, isPaddedBeside(elements[0], elements.length));
      if (first !== close) {
        expectInlineSpace(context, close, tokenBefore(source, close), isPaddedBeside(elements.at(-1), elements.length));
      }
    }

    return { ArrayExpression: check, ArrayPattern: check };
  },
});
