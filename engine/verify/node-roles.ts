import type { Node } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";

export const isStatement = ({ type }: Node): boolean => type.endsWith("Statement") || type.endsWith("Declaration");

export const isOperand = ({ type }: Node): boolean =>
  type.endsWith("Expression") || type.endsWith("Literal") || type === "Identifier" || type === "JSXElement";

/** Whether only semicolons, spaces and comments lie between two offsets; with `parentheses`, those too. */
export function isBlank({ text }: SourceCode, from: number, to: number, parentheses = false): boolean {
  if (from === to) return true;
  const start = Math.min(from, to);
  // Mostly the first character settles it, and the stretch may be long.
  if (text.charCodeAt(start) > 59 && text.charCodeAt(start) < 127) return false;
  const between = text.slice(start, Math.max(from, to)).replace(/\/\*[^]*?\*\/|\/\/.*/gu, "");
  return (parentheses ? /^[\s;()]*$/u : /^[\s;]*$/u).test(between);
}
