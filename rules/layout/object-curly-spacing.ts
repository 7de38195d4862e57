import { choice, fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, Token } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { expectPadding } from "../helpers/padding.js";
import { SPACE_MESSAGES } from "../helpers/spaces.js";
import { isPunctuator, neighborBefore, tokenAfter, tokenBefore } from "../helpers/tokens.js";

/** The innermost node of `outer` that ends with `token`. */
function ownerOf(source: SourceCode, outer: Node, token: Token): Node {
  const inner = source
    .childrenOf(outer)
    .findLast(({ range }) => range[0] <= token.range[0] && token.range[1] <= range[1]);
  return inner ? ownerOf(source, inner, token) : outer;
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces inside the braces of objects, imports and exports consistent.",
      options: {
        never: "No space stands inside the braces.",
        always: "A space stands inside the braces, unless they are empty.",
        arraysInObjects: "Whether a space comes before a closing brace that follows an array.",
        objectsInObjects: "Whether a space comes before a closing brace that follows an object.",
      },
      examples: [{ code: "const point = { x: 1 };" }, { code: "const {x} = point;", options: ["always"] }],
    },
    schema: [choice("always", "never"), fields({ arraysInObjects: flag, objectsInObjects: flag })],
    defaultOptions: ["never", {}],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, exceptions],
    } = context;
    const padded = style === "always";
    const { arraysInObjects = padded, objectsInObjects = padded } = exceptions;

    function isPaddedAfter(member: Node, close: Token): boolean {
      if (arraysInObjects === padded && objectsInObjects === padded) return padded;
      const last = neighborBefore(source, close)!;
      if (!isPunctuator(last, "]") && !isPunctuator(last, "}")) return padded;
      const { type } = ownerOf(source, member, last);
      return type === "ArrayExpression"
        ? arraysInObjects
        : type === "ObjectExpression" || type === "ObjectPattern"
          ? objectsInObjects
          : padded;
    }

    function check(members: readonly Node[]): void {
      if (members.length === 0) return;
      const last = members[members.length - 1];
      const next = tokenAfter(source, last)!;
      const close = next.value === "," ? tokenAfter(source, next)! : next;
      expectPadding(context, tokenBefore(source, members[0])!, close, padded, isPaddedAfter(last, close));
    }

    return {
      ObjectExpression: node => check(node.properties),
      ObjectPattern: node => check(node.properties),
      ImportDeclaration: node => check(node.specifiers.filter(({ type }) => type === "ImportSpecifier")),
      ExportNamedDeclaration: node => check(node.specifiers),
    };
  },
});
