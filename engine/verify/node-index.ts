import type { Node, Range } from "../source/ast.js";
import { perFile } from "../source/per-file.js";
import type { SourceCode } from "../source/source-code.js";

/** Finds the nodes of one text by position. */
class NodeIndex {
  /** For each offset, one more than the index of the last node in traversal order that starts at or before it. */
  private readonly lastStarted: Int32Array;
  private readonly nodes: Node[];

  constructor({ text, tree: { nodes } }: SourceCode) {
    this.nodes = nodes;
    this.lastStarted = new Int32Array(text.length + 1);
    for (let i = 0; i < nodes.length; i++) this.lastStarted[nodes[i].range[0]] = i + 1;
  }

  /** The innermost node that starts at `offset`. Its ancestors are the other ones that do. */
  startingAt(offset: number): Node | undefined {
    return this.lastStarted[offset] > 0 ? this.nodes[this.lastStarted[offset] - 1] : undefined;
  }

  /** The innermost node around a range. For an empty range, the innermost that has text on both sides of it. */
  enclosing([start, end]: Range): Node {
    let offset = Math.min(start, this.lastStarted.length - 1);
    while (offset > 0 && this.lastStarted[offset] === 0) offset--;
    let node = this.startingAt(offset) ?? this.nodes[0];
    const encloses = ({ range }: Node): boolean =>
      start < end ? range[0] <= start && end <= range[1] : range[0] < start && end < range[1];
    while (node.parent && !encloses(node)) node = node.parent;
    return node;
  }
}

export const nodeIndexOf: (source: SourceCode) => NodeIndex = perFile(source => new NodeIndex(source));
