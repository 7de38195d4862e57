import { continuesStatement, isOpenEnded } from "../../engine/fix/adjacency.js";
import type { Edit } from "../../engine/fix/fix.js";
import type { Node, NodeOf, Token } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";

/** The statement that ends where `statement` does: the last branch of an `if`, or the body of a loop or label. */
export function trailingStatement(statement: Node): Node | undefined {
  switch (statement.type) {
    case "IfStatement":
      return statement.alternate ?? statement.consequent;
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "WithStatement":
    case "LabeledStatement":
      return statement.body;
    default:
      return undefined;
  }
}

export function trailOf(statement: Node): Node[] {
  const trail: Node[] = [];
  for (let node: Node | undefined = statement; node; node = trailingStatement(node)) trail.push(node);
  return trail;
}

/** Whether the only statement of a block cannot do without the braces: it declares a name, or would take a following `else`. */
export function needsItsBraces(source: SourceCode, block: NodeOf<"BlockStatement">): boolean {
  const [only] = block.body;
  let unlabelled: Node = only;
  while (unlabelled.type === "LabeledStatement") unlabelled = unlabelled.body;
  if (unlabelled.type === "VariableDeclaration") return unlabelled.kind !== "var";
  if (unlabelled.type.endsWith("Declaration")) return true;
  return (
    trailOf(only).some(node => node.type === "IfStatement" && !node.alternate)
    && source.getTokenAfter(block)?.value === "else"
  );
}

const ENDED_BY_SEMICOLON =
  /^(?:(?:Expression|Return|Throw|Break|Continue|Debugger)Statement|(?:Variable|TSTypeAlias)Declaration)$/u;

/** The semicolon that `statement` needs once `next` comes right after it, on the same line or on a later one. */
export function semicolonBetween(
  source: SourceCode,
  statement: Node,
  next: Token | null,
  sameLine: boolean,
): Edit | undefined {
  const end = statement.range[1];
  if (
    !next
    || next.value === "}"
    || source.text[end - 1] === ";"
    || !ENDED_BY_SEMICOLON.test(trailOf(statement).at(-1)!.type)
  ) {
    return undefined;
  }
  return sameLine || (continuesStatement(next.value) && isOpenEnded(source, statement))
    ? { range: [end, end], text: ";" }
    : undefined;
}

/** Removes the `}` of a block that has statements, and keeps the last one apart from what follows. */
export function removeClosingBrace(source: SourceCode, block: NodeOf<"BlockStatement">): Edit[] {
  const close = source.getLastToken(block)!;
  const last = source.getTokenBefore(close, WITH_COMMENTS)!;
  const following = source.getTokenAfter(close, WITH_COMMENTS);
  const next = source.getTokenAfter(close);
  const sharesLine = following !== null && source.onSameLine(close, following);
  // In `} else`, the `else` takes the brace's place at the start of the line.
  const keepsBreak = sharesLine && !source.onSameLine(last, close) && (last.type === "Line" || following === next);
  const removal: Edit = {
    range: keepsBreak ? [close.range[0], following.range[0]] : [last.range[1], close.range[1]],
    text: "",
  };
  const semicolon = semicolonBetween(
    source,
    block.body.at(-1)!,
    next,
    !keepsBreak && next !== null && source.onSameLine(close, next),
  );
  return semicolon ? [semicolon, removal] : [removal];
}
