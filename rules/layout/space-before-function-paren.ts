import { type ValueOf, choice, either, fields } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { NodeOf, Token } from "../../engine/source/ast.js";
import { SPACE_MESSAGES, expectSpace } from "../helpers/spaces.js";
import { firstToken, tokenAfter, tokenBefore } from "../helpers/tokens.js";

const style = choice("always", "never", "ignore");
type Signature = NodeOf<
  "FunctionDeclaration" | "FunctionExpression" | "TSDeclareFunction" | "TSEmptyBodyFunctionExpression"
>;

function isNamed({ id, parent }: Signature): boolean {
  if (id || parent.type === "MethodDefinition" || parent.type === "TSAbstractMethodDefinition") return true;
  return parent.type === "Property" && (parent.method || parent.kind !== "init");
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid a space before a function's parameters.",
      options: {
        always: "A space comes before the parenthesis.",
        never: "No space comes before the parenthesis.",
        "anonymous, named, asyncArrow":
          "`always`, `never` or `ignore`, for that kind of function. Methods count as named.",
      },
      examples: [{ code: "function start() {}" }, { code: "function start () {}", options: ["never"] }],
    },
    schema: [either(choice("always", "never"), fields({ anonymous: style, named: style, asyncArrow: style }))],
    defaultOptions: ["always"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [option],
    } = context;
    const styles = typeof option === "string" ? { anonymous: option, named: option, asyncArrow: option } : option;
    const { anonymous = "always", named = "always", asyncArrow = "always" } = styles;

    function check(open: Token, wanted: ValueOf<typeof style>): void {
      if (wanted === "always") expectSpace(context, tokenBefore(source, open)!, open, true, open);
      else if (wanted === "never") expectSpace(context, open, tokenBefore(source, open)!, false);
    }

    function checkFunction(node: Signature): void {
      const { tokens } = source;
      let index = source.tokenIndexAt(node.typeParameters?.range[1] ?? node.range[0]);
      while (tokens[index].value !== "(") index++;
      // The gap in `function* ()` belongs to `generator-star-spacing`.
      check(tokens[index], isNamed(node) ? named : node.generator ? "ignore" : anonymous);
    }

    return {
      FunctionDeclaration: checkFunction,
      FunctionExpression: checkFunction,
      TSDeclareFunction: checkFunction,
      TSEmptyBodyFunctionExpression: checkFunction,
      ArrowFunctionExpression(node) {
        const second = node.async ? tokenAfter(source, firstToken(source, node)) : undefined;
        if (second?.value === "(") check(second, asyncArrow);
      },
    };
  },
});
