import type { NodeOf, Token } from "./ast.js";
import { type FlatTree, typeIdOf } from "./flat-tree.js";

/** What the tree says of the text at an offset, where the text alone is ambiguous. */
export const Hint = {
  none: 0,
  name: 1,
  singleCharacter: 2,
  comment: 3,
  jsxName: 4,
  jsxText: 5,
  template: 6,
  regex: 7,
} as const;

export interface TokenHints {
  readonly kinds: Uint8Array;
  /** Where the token ends, for the hints from `comment` on. */
  readonly ends: Map<number, number>;
}

const IDENTIFIER = typeIdOf("Identifier");
const LITERAL = typeIdOf("Literal");
const THIS = typeIdOf("ThisExpression");
const META_PROPERTY = typeIdOf("MetaProperty");
const WHOLE_TOKENS: number[] = [];
WHOLE_TOKENS[typeIdOf("JSXIdentifier")] = Hint.jsxName;
WHOLE_TOKENS[typeIdOf("JSXText")] = Hint.jsxText;
WHOLE_TOKENS[typeIdOf("TemplateElement")] = Hint.template;

// The `>>` of `A<B<C>>` is two tokens.
const ANGLE_BRACKETED: boolean[] = [];
for (const type of [
  "TSTypeParameterInstantiation",
  "TSTypeParameterDeclaration",
  "JSXOpeningElement",
  "JSXClosingElement",
  "JSXOpeningFragment",
  "JSXClosingFragment",
]) {
  ANGLE_BRACKETED[typeIdOf(type)] = true;
}

export function collectTokenHints(
  textLength: number,
  { nodes, typeIds }: FlatTree,
  comments: readonly Token[],
): TokenHints {
  const kinds = new Uint8Array(textLength + 1);
  const ends = new Map<number, number>();
  const markWhole = (range: readonly number[], kind: number): void => {
    kinds[range[0]] = kind;
    ends.set(range[0], range[1]);
  };

  for (const comment of comments) markWhole(comment.range, Hint.comment);
  for (let i = 0; i < nodes.length; i++) {
    const typeId = typeIds[i];
    if (typeId === IDENTIFIER) {
      // The `new` of `new.target` is a keyword, though the tree has it as a name.
      if (typeIds[i - 1] !== META_PROPERTY) kinds[nodes[i].range[0]] = Hint.name;
    } else if (typeId === THIS) {
      // TypeScript reads the `this` of the type `typeof this.a` as a name.
      const { type } = nodes[i].parent!;
      if (type === "TSTypeQuery" || type === "TSQualifiedName") kinds[nodes[i].range[0]] = Hint.name;
    } else if (typeId === LITERAL) {
      const literal = nodes[i] as NodeOf<"Literal">;
      if ("regex" in literal && literal.regex) markWhole(literal.range, Hint.regex);
      else if (literal.parent.type === "JSXAttribute") markWhole(literal.range, Hint.jsxText);
    } else if (WHOLE_TOKENS[typeId] !== undefined) {
      markWhole(nodes[i].range, WHOLE_TOKENS[typeId]);
    } else if (ANGLE_BRACKETED[typeId]) {
      kinds[nodes[i].range[0]] = kinds[nodes[i].range[1] - 1] = Hint.singleCharacter;
    }
  }
  return { kinds, ends };
}
