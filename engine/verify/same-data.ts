import { isDeepStrictEqual } from "node:util";
import type { Change } from "../fix/change.js";
import { type Fault, postponeLayout } from "./fault.js";

/** A node of the trees that @eslint/json, jsonc-eslint-parser and yaml-eslint-parser make. */
type DataNode = { type: string } & Record<string, never>;

/** Reads a tree as the data that it stands for, and notes the YAML aliases that come before their anchor. */
class DataReader {
  readonly danglingAliases = new Set<string>();
  private readonly anchors = new Set<string>();

  read(node: DataNode | null): unknown {
    switch (node?.type) {
      case undefined:
        return null;
      case "Document":
        return this.read(node.body);
      case "Element":
        return this.read(node.value);
      case "JSONExpressionStatement":
        return this.read(node.expression);
      case "Program":
      case "Array":
      case "JSONArrayExpression":
      case "YAMLSequence":
        return this.readAll(node.body ?? node.elements ?? node.entries);
      case "Object":
      case "JSONObjectExpression":
      case "YAMLMapping":
        return { pairs: this.readAll(node.members ?? node.properties ?? node.pairs) };
      // JSON5 may leave a key unquoted.
      case "Member":
      case "JSONProperty": {
        const { name, value } = (node.name ?? node.key) as DataNode;
        return [String(name ?? value), this.read(node.value)];
      }
      case "YAMLPair":
        return [this.read(node.key), this.read(node.value)];
      case "String":
      case "Number":
      case "Boolean":
      case "JSONLiteral":
      case "YAMLScalar":
        return node.value;
      case "JSONUnaryExpression":
        return { operator: node.operator, of: this.read(node.argument) };
      case "JSONTemplateLiteral":
        return (node.quasis as { value: { cooked: string } }[])[0].value.cooked;
      case "YAMLDocument":
        this.anchors.clear();
        return this.read(node.content);
      case "YAMLWithMeta":
        return this.readWithMeta(node);
      case "YAMLAlias":
        if (!this.anchors.has(node.name)) this.danglingAliases.add(node.name);
        return { alias: node.name };
      default:
        return { constant: node!.name ?? node!.type, negative: node!.sign === "-" };
    }
  }

  private readAll(nodes: (DataNode | null)[]): unknown[] {
    return nodes.map(node => this.read(node));
  }

  private readWithMeta(node: DataNode): unknown {
    const [anchor, tag, value] = [node.anchor, node.tag, node.value] as (DataNode | null)[];
    if (anchor) this.anchors.add(anchor.name);
    // Under a tag, the text counts: `!!str 1.0` is not `!!str 1`.
    return {
      anchor: anchor?.name,
      tag: tag?.tag,
      value: tag && value?.type === "YAMLScalar" ? (value.strValue ?? value.value) : this.read(value),
    };
  }
}

export function isDataTree(ast: unknown): boolean {
  const { type, body } = ast as { type?: string; body?: DataNode[] };
  const firstType = body?.[0]?.type;
  return (
    firstType === "YAMLDocument"
    || firstType === "JSONExpressionStatement"
    || (type === "Document" && body !== undefined && !Array.isArray(body))
  );
}

/** A layout fix to JSON or YAML must leave the data as it was, and no fix may put an alias before its anchor. */
export function checkData(before: unknown, after: unknown, { fixes }: Change): Fault[] {
  if (!isDataTree(before)) return [];
  const fault = (reason: string): Fault[] => [{ check: "layout", verdict: "broken", reason, suspects: [] }];
  const [oldReader, newReader] = [new DataReader(), new DataReader()];
  const same = isDeepStrictEqual(oldReader.read(before as DataNode), newReader.read(after as DataNode));
  const dangling = [...newReader.danglingAliases].find(name => !oldReader.danglingAliases.has(name));
  if (dangling !== undefined) return fault(`the alias *${dangling} would have no anchor before it`);
  if (same) return [];
  return fixes.some(({ kind }) => kind === "code")
    ? postponeLayout(fixes)
    : fault("the layout change would alter the data");
}
