import type { Node } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Expression } from "./expression.js";
import type { Edit } from "./fix.js";
import { replaceExpression } from "./replace-expression.js";
import { TextFixer } from "./text-fixer.js";

/** The fixer for JavaScript and TypeScript. */
export class Fixer extends TextFixer {
  constructor(private readonly source: SourceCode) {
    super();
  }

  /** Puts `replacement` in the place of `node`, with the parentheses, semicolon and spaces that it needs there. Comments come along. */
  replaceExpression(node: Node, replacement: Expression | Node): Edit[] {
    return replaceExpression(this.source, node, replacement);
  }
}
