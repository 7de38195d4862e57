import type { Range } from "../source/ast.js";
import { type Edit, type Fix, applyEdits } from "./fix.js";
import { OffsetMap } from "./offset-map.js";

/** Fixes that do not overlap, applied to one text. */
export class Change {
  /** The new text, with its byte-order mark. */
  readonly output: string;
  readonly edits: Edit[] = [];
  readonly map: OffsetMap;
  private indexes?: Map<Edit, number>;

  constructor({ text, hasBOM }: { text: string; hasBOM: boolean }, readonly fixes: readonly Fix[]) {
    for (const fix of fixes) {
      for (const edit of fix.edits) this.edits.push(edit);
      hasBOM = fix.setsBOM ?? hasBOM;
    }
    this.edits.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
    this.map = new OffsetMap(this.edits);
    this.output = (hasBOM ? "\uFEFF" : "") + applyEdits(text, this.edits);
  }

  /** Where a fix's span lies in the new text. */
  newSpanOf({ edits }: Fix): Range {
    this.indexes ??= new Map(this.edits.map((edit, index) => [edit, index]));
    return [this.map.new.starts[this.indexes.get(edits[0])!], this.map.new.ends[this.indexes.get(edits[edits.length - 1])!]];
  }

  /** The fixes whose spans lie in or border on a range of the old text. */
  fixesAt([start, end]: Range): Fix[] {
    return this.fixes.filter(({ span }) => span[0] <= end && start <= span[1]);
  }

  /** The fixes that have an edit in or beside a range of the old text. */
  fixesEditing(range: Range): Fix[] {
    return this.fixesAt(range).filter(({ edits }) => edits.some(edit => edit.range[0] <= range[1] && range[0] <= edit.range[1]));
  }
}
