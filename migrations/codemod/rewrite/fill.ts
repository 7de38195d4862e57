import type { Piece } from "../../../engine/fix/expression.js";
import { needsParentheses } from "../../../engine/fix/replace-expression.js";
import type { Node, Range, Token } from "../../../engine/source/ast.js";
import { isParenthesized, outerRange } from "../../../engine/source/parentheses.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { type Capture, captureOf } from "./match.js";
import type { Hole, Template } from "./template.js";

/** A token of the replacement, or the code for a hole, with the spaces and comments before it. */
interface Item {
  gap: string;
  readonly piece: Piece;
}

const OPENING = /^[([{]$/u;
const CLOSING = /^[)\]}]$/u;

const isStatement = ({ type }: Node): boolean => /(?:Statement|Declaration)$/u.test(type);
const isText = (item: Item | undefined, pattern: RegExp): boolean =>
  typeof item?.piece === "string" && pattern.test(item.piece);

function pieceFor(
  source: SourceCode,
  template: Template,
  hole: Hole,
  { nodes, hole: origin }: Capture,
): Piece | undefined {
  if (hole.isList) {
    return nodes.length > 0 ? [outerRange(source, nodes[0])[0], outerRange(source, nodes.at(-1)!)[1]] : undefined;
  }
  const [captured] = nodes;
  // In `$A: string` the hole is the name alone, though the node takes in its type.
  const annotation =
    origin.node.type === "Identifier"
    && origin.node.typeAnnotation
    && (captured as { typeAnnotation?: Node }).typeAnnotation;
  if (annotation) return [captured.range[0], annotation.range[0]];
  const node =
    captured.type === "ExpressionStatement" && hole.shell.type !== "ExpressionStatement"
      ? captured.expression
      : captured;
  const isOperand = /(?:Expression|Literal|Assertion)$/u.test(node.type);
  const parenthesize =
    isOperand
    && !isParenthesized(template.source, hole.node)
    && needsParentheses(template.source, hole.node, node, source.getText(node));
  return { node, parenthesize };
}

function itemsOf(source: SourceCode, template: Template, captures: readonly Capture[]): Item[] {
  const items: Item[] = [];
  const holes = new Map(template.holes.map(hole => [hole.node.range[0], hole]));
  let [at, emptied]: [number, string | undefined] = [template.range[0], undefined];
  for (const token of template.source.getTokens(template)) {
    if (token.range[0] < at) continue;
    const hole = holes.get(token.range[0]);
    const capture = hole && captureOf(captures, hole);
    const gap: string = emptied ?? template.source.text.slice(at, token.range[0]);
    at =
      capture?.nodes.every(isStatement) && hole!.shell.type === "ExpressionStatement"
        ? hole!.shell.range[1]
        : token.range[1];
    const piece = capture ? pieceFor(source, template, hole, capture) : template.source.getText(token);
    // An empty list takes one comma with it.
    if (piece === undefined || (emptied !== undefined && piece === ",")) {
      emptied = gap;
      continue;
    }
    const closes = emptied !== undefined && typeof piece === "string" && /^[)\]}>]$/u.test(piece);
    if (closes && items.at(-1)?.piece === ",") items.pop();
    items.push({ gap: closes && (piece !== "}" || items.at(-1)?.piece === "{") ? "" : gap, piece });
    emptied = undefined;
  }
  return items;
}

/** A list that fills its brackets over several lines keeps those lines. */
function widenLists(source: SourceCode, items: Item[]): void {
  for (const [index, { piece }] of items.entries()) {
    if (!Array.isArray(piece) || !isText(items[index - 1], OPENING) || !isText(items[index + 1], CLOSING)) continue;
    const list = { range: piece as Range };
    const [open, close] = [source.getTokenBefore(list)!, source.getTokenAfter(list, ({ value }) => value !== ",")!];
    if (!OPENING.test(open.value) || !CLOSING.test(close.value) || source.onSameLine(open, close)) continue;
    items[index] = { gap: "", piece: [open.range[1], close.range[0]] };
    items[index + 1].gap = "";
  }
}

/** Where the old code has `item` with `token` as its first or last, if it does. */
function placeOf(source: SourceCode, { piece }: Item, token: Token | null): Range | undefined {
  if (typeof piece === "string") return token && source.getText(token) === piece ? token.range : undefined;
  const range = !("node" in piece) ? piece : piece.parenthesize ? undefined : piece.node.range;
  return token && range && range[0] <= token.range[0] && token.range[1] <= range[1] ? range : undefined;
}

/** The places of as many of the items as the old code has, going forward from its start or back from its end. */
function sharedRun(source: SourceCode, within: Range, items: readonly Item[], forward: boolean): Range[] {
  const places: Range[] = [];
  let token = forward ? source.getFirstToken({ range: within }) : source.getLastToken({ range: within });
  for (const item of forward ? items : items.toReversed()) {
    const range = placeOf(source, item, token);
    if (!range || range[0] < within[0] || range[1] > within[1]) break;
    places.push(range);
    token = forward ? source.getTokenAfter({ range }) : source.getTokenBefore({ range });
    if (!forward && token?.value === "," && isText(item, CLOSING)) token = source.getTokenBefore(token);
  }
  return places;
}

const depthOf = (items: readonly Item[]): number =>
  items.reduce((sum, item) => sum + Number(isText(item, OPENING)) - Number(isText(item, CLOSING)), 0);

/** The start and the end that the old code shares with the new stay as they are written. */
function keepingLayout(source: SourceCode, node: Node, items: Item[]): Item[] {
  const head = sharedRun(source, node.range, items, true);
  const tail = sharedRun(source, [head.at(-1)?.[1] ?? node.range[0], node.range[1]], items.slice(head.length), false);
  const [headItems, tailItems] = [
    (): Item[] => items.slice(0, head.length),
    (): Item[] => items.slice(items.length - tail.length),
  ];
  // A line break before `)` looks wrong without its fellow after `(`.
  if (depthOf([...headItems(), ...tailItems()]) !== 0) {
    while (depthOf(headItems()) !== 0) head.pop();
    while (depthOf(tailItems()) !== 0) tail.pop();
  }
  return [
    ...(head.length > 0 ? [{ gap: "", piece: [head[0][0], head.at(-1)![1]] as Range }] : []),
    ...items.slice(head.length, items.length - tail.length),
    ...(tail.length > 0 ? [{ gap: tailItems()[0].gap, piece: [tail.at(-1)![0], tail[0][1]] as Range }] : []),
  ];
}

/** The replacement for `node`, as new text around the code that its holes keep. `semicolon` says how a statement must end. */
export function fill(
  source: SourceCode,
  node: Node,
  template: Template,
  captures: readonly Capture[],
  semicolon?: boolean,
): Piece[] {
  let items = itemsOf(source, template, captures);
  if (semicolon !== undefined && items.at(-1)?.piece === ";") items.pop();
  if (semicolon) items.push({ gap: "", piece: ";" });
  widenLists(source, items);
  if (template.source.comments.length === 0) items = keepingLayout(source, node, items);

  const { text } = template.source;
  const last = template.source.getLastToken(template, { includeComments: true })!;
  const trailing =
    text.slice(template.source.getLastToken(template)!.range[1], last.range[1]) + (last.type === "Line" ? "\n" : "");
  const indented = (gap: string): string => gap.replace(/\n(?!\n)/gu, `\n${source.indentAt(node.range[0])}`);
  return [
    ...items.flatMap(({ gap, piece }, index) => [indented(index === 0 ? gap.trimStart() : gap), piece]),
    indented(trailing),
  ];
}
