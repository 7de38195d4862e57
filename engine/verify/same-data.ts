import { isDeepStrictEqual } from "node:util";
import type { Change } from "../fix/change.js";
import type { Fault } from "./fault.js";

/** A node of the trees that @eslint/json and yaml-eslint-parser make. */
type DataNode = { type: string } & Record<string, never>;

function jsonData(node: DataNode): unknown {
  switch (node.type) {
    case "Document": return jsonData(node.body);
    case "Object": return { members: (node.members as DataNode[]).map(({ name, value }) => [jsonData(name), jsonData(value)]) };
    case "Array": return (node.elements as DataNode[]).map(({ value }) => jsonData(value));
    // JSON5 may leave a key unquoted.
    case "Identifier": return node.name;
    case "String": case "Number": case "Boolean": return node.value;
    default: return { constant: node.type, negative: node.sign === "-" };
  }
}

/** Reads YAML as data, and notes the aliases that come before their anchor. */
class YAMLReader {
  readonly danglingAliases = new Set<string>();
  private readonly anchors = new Set<string>();

  read(node: DataNode | null): unknown {
    switch (node?.type) {
      case "Program": return (node.body as DataNode[]).map(({ content }) => this.readDocument(content));
      case "YAMLMapping": return { pairs: (node.pairs as DataNode[]).map(({ key, value }) => [this.read(key), this.read(value)]) };
      case "YAMLSequence": return (node.entries as DataNode[]).map(entry => this.read(entry));
      case "YAMLWithMeta": {
        const [anchor, tag] = [(node.anchor as DataNode | null)?.name, (node.tag as DataNode | null)?.tag];
        if (anchor !== undefined) this.anchors.add(anchor);
        // Under a tag, the text counts: `!!str 1.0` is not `!!str 1`.
        const value = node.value as DataNode | null;
        return { anchor, tag, value: tag && value?.type === "YAMLScalar" ? (value.strValue ?? value.value) : this.read(value) };
      }
      case "YAMLAlias":
        if (!this.anchors.has(node.name)) this.danglingAliases.add(node.name);
        return { alias: node.name };
      default: return node ? node.value : null;
    }
  }

  private readDocument(content: DataNode | null): unknown {
    this.anchors.clear();
    return this.read(content);
  }
}

export function isYAMLTree(ast: unknown): boolean {
  return (ast as { body?: DataNode[] }).body?.[0]?.type === "YAMLDocument";
}

/** A layout fix to JSON or YAML must leave the data as it was, and no fix may put an alias before its anchor. */
export function checkData(before: unknown, after: unknown, change: Change): Fault[] {
  const fault = (reason: string): Fault[] => [{ check: "layout", verdict: "broken", reason, suspects: [] }];
  const [old, now] = [before as DataNode, after as DataNode];
  const [oldReader, newReader] = [new YAMLReader(), new YAMLReader()];
  const isJSON = old.type === "Document" && "body" in old;
  if (!isJSON && !isYAMLTree(old)) return [];
  const same = isJSON ? isDeepStrictEqual(jsonData(old), jsonData(now)) : isDeepStrictEqual(oldReader.read(old), newReader.read(now));
  const dangling = [...newReader.danglingAliases].find(name => !oldReader.danglingAliases.has(name));
  if (dangling !== undefined) return fault(`the alias *${dangling} would have no anchor before it`);
  return same || change.fixes.some(({ kind }) => kind === "code") ? [] : fault("the layout change would alter the data");
}
