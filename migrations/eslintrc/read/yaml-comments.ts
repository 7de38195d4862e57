import { lazyPackage } from "../../../engine/lazy-package.js";
import { type Entry, type Expr, entryOf, isCollection } from "./tree.js";

const yaml = lazyPackage<typeof import("yaml")>("yaml");

interface Place {
  readonly offset: number;
  readonly entry: Entry;
}

function* placesOf(node: unknown, tree: Expr): Generator<Place> {
  const { isMap, isNode, isScalar, isSeq } = yaml();
  if (!isCollection(tree) || !(isMap(node) || isSeq(node))) return;
  for (const [index, item] of node.items.entries()) {
    const [head, value] = yaml().isPair(item) ? [item.key, item.value] : [item, item];
    const entry = isSeq(node) ? tree.entries[index] : isScalar(head) ? entryOf(tree, String(head.value)) : undefined;
    if (!entry || !isNode(head) || !head.range) continue;
    yield { offset: head.range[0], entry };
    yield* placesOf(value, entry.value);
  }
}

function* commentsIn(text: string): Generator<{ offset: number; line: string }> {
  const { Lexer, CST } = yaml();
  const markers: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  let offset = 0;
  let previous = "";
  for (const token of new Lexer().lex(text)) {
    if (token.startsWith("#") && previous !== CST.SCALAR) yield { offset, line: token.replace(/^#+ ?/u, "").trimEnd() };
    if (!markers.includes(token)) offset += token.length;
    previous = token;
  }
  // A file without an extension may have these too.
  for (const { index, 1: line } of text.matchAll(/^[ \t]*\/\/ ?(.*)/gmu)) yield { offset: index, line: line.trimEnd() };
}

/** Puts the comments of a YAML text on the tree of its data. Returns those that stand above everything. */
export function attachYamlComments(text: string, tree: Expr): string[] {
  const blanked = text.replace(/^[ \t]*\/\/.*/gmu, line => " ".repeat(line.length));
  const places = [...placesOf(yaml().parseDocument(blanked, { uniqueKeys: false }).contents, tree)];
  const leading: string[] = [];
  for (const { offset, line } of [...commentsIn(text)].sort((a, b) => a.offset - b.offset)) {
    const lineStart = text.lastIndexOf("\n", offset) + 1;
    const beside = places.find(place => place.offset >= lineStart && place.offset < offset)?.entry;
    const next = places.find(place => place.offset > offset);
    if (beside) beside.beside = line;
    else if (next && next !== places[0]) (next.entry.above ??= []).push(line);
    else if (!next && isCollection(tree)) (tree.below ??= []).push(line);
    else leading.push(line);
  }
  return leading;
}
