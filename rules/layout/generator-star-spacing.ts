import { either, fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { NodeOf } from "../../engine/source/ast.js";
import { SPACE_MESSAGES } from "../helpers/spaces.js";
import { starShorthand, starSides, starSpacing, expectStarSpacing } from "../helpers/stars.js";
import { firstToken, punctuatorAfter, punctuatorBefore, tokenAfter } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces around the `*` of a generator consistent.",
      options: {
        "before, after, both, neither":
          "The sides that have a space, as a word or as `{ before, after }`. The default is `before`.",
        "named, anonymous, method": "The same, for that kind of generator.",
      },
      examples: [{ code: "function* ids() {}" }, { code: "function *ids() {}", options: ["after"] }],
    },
    schema: [
      either(
        starShorthand,
        fields({ before: flag, after: flag, named: starSpacing, anonymous: starSpacing, method: starSpacing }),
      ),
    ],
    defaultOptions: ["before"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [option],
    } = context;
    const general = starSides(option, { before: true, after: false });
    const kinds = typeof option === "string" ? {} : option;
    const [named, anonymous, method] = [kinds.named, kinds.anonymous, kinds.method].map(own => starSides(own, general));

    function check(node: NodeOf<"FunctionDeclaration" | "FunctionExpression">): void {
      if (!node.generator) return;
      const { parent } = node;
      if (
        (parent.type === "MethodDefinition" || (parent.type === "Property" && parent.method))
        && parent.value === node
      ) {
        const star = punctuatorBefore(source, parent.key, "*");
        const lastDecorator = parent.type === "MethodDefinition" ? parent.decorators?.at(-1) : undefined;
        // With no modifier before it, the star starts the member, and the space there is not its own.
        const hasModifier = star !== (lastDecorator ? tokenAfter(source, lastDecorator) : firstToken(source, parent));
        expectStarSpacing(context, star, hasModifier ? method : { after: method.after });
      } else {
        expectStarSpacing(context, punctuatorAfter(source, firstToken(source, node), "*"), node.id ? named : anonymous);
      }
    }

    return { FunctionDeclaration: check, FunctionExpression: check };
  },
});
