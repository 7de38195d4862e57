import type { Node, NodeOf, Token } from "../../../engine/source/ast.js";
import { LATEST_ECMA_VERSION, type SourceType } from "../../../engine/source/language-options.js";
import { parseSource } from "../../../engine/source/parse.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { Table } from "../legacy/library.js";
import { type Code, type Collection, type Entry, type Expr, code } from "./tree.js";

/** The type of an eslintrc is not that of a flat config. */
const TYPE_COMMENT = /^\*\s*@type\s*\{[^]*\}\s*$/u;

export function parseScript(text: string, sourceType: SourceType = "commonjs"): SourceCode {
  return parseSource(text, "config.js", { ecmaVersion: LATEST_ECMA_VERSION, sourceType, parserOptions: {} });
}

/** JSON with comments is a JavaScript expression. Offsets in the result are one more than in `text`. */
export function parseJson(text: string): { source: SourceCode; value: Node } {
  const source = parseScript(`(${text}\n)`);
  return { source, value: (source.ast.body[0] as NodeOf<"ExpressionStatement">).expression };
}

export function keyOf(node: Node): string | undefined {
  if (node.type !== "Property" && node.type !== "MemberExpression") return undefined;
  const key = node.type === "Property" ? node.key : node.property;
  return key.type === "Literal"
    ? String(key.value)
    : key.type === "Identifier" && !node.computed
      ? key.name
      : undefined;
}

export function propertyOf(node: Node, key: string): NodeOf<"Property"> | undefined {
  return node.type === "ObjectExpression"
    ? (node.properties.findLast(property => keyOf(property) === key) as NodeOf<"Property">)
    : undefined;
}

export function commentsBetween(source: SourceCode, start: number, end: number): Token[] {
  return (source.ast.comments as Token[]).filter(({ range }) => range[0] >= start && range[1] <= end);
}

export function commentLines(comments: readonly Token[]): string[] {
  return comments
    .filter(({ value }) => !TYPE_COMMENT.test(value))
    .flatMap(({ type, value }) =>
      type === "Block"
        ? value
            .replace(/^\*/u, "")
            .trim()
            .split(/\r?\n/u)
            .map(line => line.replace(/^\s*(?:\* ?)?/u, "").trimEnd())
        : [value.replace(/^ /u, "").trimEnd()],
    );
}

/** Turns syntax into a tree with its comments. What is not a literal stays code, with the value that it has in `data`. */
export class TreeReader {
  constructor(
    private readonly source: SourceCode,
    private readonly textOf: (node: Node) => string = node => source.getText(node),
  ) {}

  read(node: Node, data: unknown): Expr {
    if (node.type === "Literal" && !("regex" in node) && !("bigint" in node)) {
      return { kind: "literal", value: node.value };
    }
    if (node.type === "TemplateLiteral" && node.expressions.length === 0) {
      return { kind: "literal", value: node.quasis[0].value.cooked };
    }
    if (node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "Literal") {
      return { kind: "literal", value: -Number(node.argument.value) };
    }
    if (node.type === "ObjectExpression") return this.collection("object", node, node.properties, data);
    const isList =
      node.type === "ArrayExpression" && node.elements.every(item => item && item.type !== "SpreadElement");
    return isList ? this.collection("array", node, node.elements as Node[], data) : this.code(node, data);
  }

  code(node: Node, data: unknown): Code {
    // Renaming a variable turns `{ level }` into `{ level: level2 }`, and here only the value is wanted.
    const text =
      node.parent?.type === "Property" && node.parent.shorthand
        ? this.textOf(node).replace(/^[^:]+: /u, "")
        : this.textOf(node);
    const indent = this.source.indentAt(node.range[0]);
    return code(
      node.type === "SequenceExpression"
        ? `(${text})`
        : text.includes("`")
          ? text
          : text.replaceAll(`\n${indent}`, "\n"),
      data,
    );
  }

  private entry(item: Node, index: number, data: unknown): Entry & { start: number } {
    const members = (data ?? {}) as Table;
    if (item.type !== "Property" && item.type !== "SpreadElement") {
      return { value: this.read(item, members[index]), start: item.range[0] };
    }
    const key = keyOf(item);
    if (key === undefined || item.type !== "Property" || item.method || item.kind !== "init") {
      return { value: this.code(item, data), start: item.range[0] };
    }
    return { key, value: this.read(item.value, members[key]), start: item.value.range[0] };
  }

  private collection(kind: Collection["kind"], node: Node, items: Node[], data: unknown): Collection {
    const entries: Entry[] = [];
    let position = node.range[0];
    const commentsUpTo = (end: number, next?: Node): string[] => {
      const comments = commentsBetween(this.source, position, end);
      const [first] = comments;
      const trails =
        first
        && entries.length > 0
        && this.source.isOneLine(position, first.range[1])
        && !(next && this.source.onSameLine(first, next));
      if (trails) entries.at(-1)!.beside = commentLines([comments.shift()!])[0];
      return commentLines(comments);
    };
    for (const [index, item] of items.entries()) {
      const { start, ...entry } = this.entry(item, index, data);
      const above = commentsUpTo(start, item);
      entries.push({ ...entry, above });
      position = item.range[1];
    }
    return { kind, entries, below: commentsUpTo(node.range[1]) };
  }
}
