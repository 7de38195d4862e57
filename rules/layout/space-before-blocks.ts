import { type ValueOf, choice, either, fields } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Ranged, isFunction } from "../../engine/source/ast.js";
import { SPACE_MESSAGES, expectInlineSpace } from "../helpers/spaces.js";
import { firstToken, punctuatorAfter, tokenBefore } from "../helpers/tokens.js";

const style = choice("always", "never", "off");

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid a space before the opening brace of a block.",
      options: {
        always: "A space comes before the brace.",
        never: "No space comes before the brace.",
        "functions, classes, keywords":
          "`always`, `never` or `off`, for function bodies, class and interface bodies, and all other blocks.",
      },
      examples: [{ code: "if (ready){\n  start();\n}" }],
    },
    schema: [either(choice("always", "never"), fields({ keywords: style, functions: style, classes: style }))],
    defaultOptions: ["always"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [option],
    } = context;
    const styles = typeof option === "string" ? { keywords: option, functions: option, classes: option } : option;
    const { keywords = "off", functions = "off", classes = "off" } = styles;

    function check(block: Ranged, wanted: ValueOf<typeof style>, isFunctionBody = false): void {
      if (wanted === "off" || (wanted === "always" && source.text.charCodeAt(block.range[0] - 1) <= 32)) return;
      const previous = tokenBefore(source, block);
      // These gaps belong to `arrow-spacing` and `keyword-spacing`; the `void` of a return type does not.
      if (!previous || previous.value === "=>" || (previous.type === "Keyword" && !isFunctionBody)) return;
      expectInlineSpace(context, firstToken(source, block), previous, wanted === "always", block);
    }

    return {
      BlockStatement(node) {
        const { parent } = node;
        if (isFunction(parent)) check(node, functions, true);
        // The gap after `case 1:` belongs to `switch-colon-spacing`.
        else if (parent.type !== "SwitchCase" || parent.consequent[0] !== node) check(node, keywords);
      },
      SwitchStatement: node => check(punctuatorAfter(source, node.discriminant, "{"), keywords),
      ClassBody: node => check(node, classes),
      TSInterfaceBody: node => check(node, classes),
    };
  },
});
