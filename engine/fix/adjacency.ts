import { type Node, type Token, closest } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";

const WORD_END = /[\p{ID_Continue}$]$/u;
const WORD_START = /^[\p{ID_Continue}$\\]/u;
const FUSING_PAIRS = new Set([
  "++",
  "--",
  "//",
  "/*",
  "<!",
  "!=",
  "==",
  "<=",
  ">=",
  "=>",
  "*=",
  "**",
  "&&",
  "||",
  "??",
  "<<",
]);

/** Whether two pieces of code, each ending or starting at a token, would read differently with nothing between them. */
export function wouldFuse(left: string, right: string): boolean {
  if (left === "" || right === "") return false;
  const tail = left.slice(-40);
  if (WORD_START.test(right.slice(0, 2))) {
    return (
      WORD_END.test(tail) || /(?:^|[^\w$])\d[\d_]*\.$|^\/.+\/$/u.test(left.length > 40 && left[0] !== "/" ? tail : left)
    );
  }
  // A number with an exponent, or an old octal one, cannot take a decimal point.
  if (right[0] === "." && /^(?:0[0-7]+|[\d._]+e[+-]\d+)$/iu.test(tail) && !/^\.\d/u.test(right)) return false;
  if (right[0] === ".") {
    return /(?:^|[^\w$.])\d[\d_]*$/u.test(tail) || (/^\.\d/u.test(right) && WORD_END.test(tail) && /\d$/u.test(tail));
  }
  return FUSING_PAIRS.has(left[left.length - 1] + right[0]);
}

export function isInStatementList({ parent }: Node): boolean {
  return (
    parent?.type === "BlockStatement"
    || parent?.type === "Program"
    || parent?.type === "SwitchCase"
    || parent?.type === "StaticBlock"
    || parent?.type === "TSModuleBlock"
  );
}

/** Whether a line that starts with `text` would continue an unfinished statement above it. */
export function continuesStatement(text: string): boolean {
  return /^(?:[([`/<]|\+(?!\+)|-(?!-))/u.test(text);
}

/** Whether `statement` ends in an expression with no semicolon, so that the next line could extend it. */
export function isOpenEnded(source: SourceCode, statement: Node): boolean {
  switch (statement.type) {
    case "IfStatement":
      return isOpenEnded(source, statement.alternate ?? statement.consequent);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "WithStatement":
    case "LabeledStatement":
      return isOpenEnded(source, statement.body);
    case "ExportNamedDeclaration":
      return statement.declaration !== null && isOpenEnded(source, statement.declaration);
    case "ExportDefaultDeclaration":
      if (statement.declaration.type.endsWith("Declaration")) return false;
      break;
    case "ReturnStatement":
      if (!statement.argument) return false;
      break;
    case "VariableDeclaration":
      if (!statement.declarations.at(-1)?.init && !source.typeScript) return false;
      break;
    case "ExpressionStatement":
    case "ThrowStatement":
    case "TSTypeAliasDeclaration":
    case "TSExportAssignment":
      break;
    default:
      return false;
  }
  return source.text[statement.range[1] - 1] !== ";";
}

function statementEndingAt(source: SourceCode, last: Token, list: Node): Node | undefined {
  let node = source.getNodeByRangeIndex(last.range[0]) ?? undefined;
  while (node && node.parent !== list) node = node.parent;
  return node;
}

/** Whether the grammar ends a statement between `last` and a line that starts with `text`, however the statement began. */
function endsBefore(source: SourceCode, last: Token, text: string): boolean {
  if (last.value === "++" || last.value === "--") return /^[([`]/u.test(text);
  const leaf = source.getNodeByRangeIndex(last.range[0]);
  if (leaf?.type === "YieldExpression") return last.value === "yield";
  // The `[` of an array type must be on the type's own line, and a declared name cannot be indexed.
  const isTypeOrName = (node: Node): boolean =>
    node.range[1] === last.range[1]
    && ((node.parent as { typeAnnotation?: Node } | undefined)?.typeAnnotation === node
      || (node.type === "VariableDeclarator" && !node.init));
  return text[0] === "[" && closest(leaf, isTypeOrName) !== undefined;
}

/** Whether `statement`, once it starts with `text`, needs a semicolon before it. */
export function needsSemicolonBefore(source: SourceCode, statement: Node, text: string): boolean {
  if (!continuesStatement(text) || !isInStatementList(statement)) return false;
  const last = source.getTokenBefore(statement);
  if (!last || (last.type === "Punctuator" && /^[;{:]$/u.test(last.value))) return false;
  if (endsBefore(source, last, text)) return false;
  const previous = statementEndingAt(source, last, statement.parent!);
  return previous !== undefined && isOpenEnded(source, previous);
}
