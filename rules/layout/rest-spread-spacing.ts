import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { SPACE_MESSAGES, expectSpace } from "../helpers/spaces.js";
import { operatorBefore, tokenAfter } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid a space after `...`.",
      options: { never: "No white space follows the dots.", always: "White space follows the dots." },
      examples: [{ code: "const copy = [... items];" }],
    },
    schema: [choice("always", "never")],
    defaultOptions: ["never"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style],
    } = context;

    function check({ argument }: { argument: Node }): void {
      const dots = operatorBefore(source, argument);
      expectSpace(context, dots, tokenAfter(source, dots)!, style === "always");
    }

    return { SpreadElement: check, RestElement: check };
  },
});
