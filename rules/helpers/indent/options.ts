import {
  type ValueOf,
  choice,
  either,
  fields,
  flag,
  integer,
  listOf,
  text,
} from "../../../engine/config/option-schema.js";

const levels = integer();
const levelsOrOff = either(levels, choice("off"));
const listIndent = either(levels, choice("first", "off"));
const functionParts = fields({ parameters: listIndent, body: levels });

export const indentSettings = fields({
  SwitchCase: levels,
  VariableDeclarator: either(listIndent, fields({ var: listIndent, let: listIndent, const: listIndent })),
  outerIIFEBody: levelsOrOff,
  MemberExpression: levelsOrOff,
  FunctionDeclaration: functionParts,
  FunctionExpression: functionParts,
  StaticBlock: fields({ body: levels }),
  CallExpression: fields({ arguments: listIndent }),
  ArrayExpression: listIndent,
  ObjectExpression: listIndent,
  ImportDeclaration: listIndent,
  flatTernaryExpressions: flag,
  offsetTernaryExpressions: flag,
  ignoredNodes: listOf(text),
  ignoreComments: flag,
});

/** Whatever is left out is one level, except `SwitchCase`. */
export type IndentSettings = ValueOf<typeof indentSettings>;

/** So many levels, or in line with the first item, or as the author likes. */
export type ListIndent = ValueOf<typeof listIndent>;

/** One level is `size` times `character`. */
export interface IndentUnit {
  readonly character: " " | "\t";
  readonly size: number;
}
