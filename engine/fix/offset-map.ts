import type { Range } from "../source/ast.js";
import { countUpTo } from "../source/sorted-offsets.js";
import type { Edit } from "./fix.js";

/** Edits as ranges on one side of a change. */
interface Side {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

function mapStart(from: Side, to: Side, offset: number): number {
  const passed = countUpTo(from.ends, offset);
  if (passed < from.starts.length && from.starts[passed] < offset) return to.starts[passed];
  return passed === 0 ? offset : to.ends[passed - 1] + offset - from.ends[passed - 1];
}

function mapEnd(from: Side, to: Side, offset: number): number {
  const begun = countUpTo(from.starts, offset - 1);
  return begun === 0 ? offset : to.ends[begun - 1] + Math.max(offset - from.ends[begun - 1], 0);
}

/** Whether two ranges overlap or border on each other. */
export const meets = (a: Range, b: Range): boolean => a[0] <= b[1] && b[0] <= a[1];

/** Carries offsets across one set of edits. Text inserted at the very edge of a range stays outside it. */
export class OffsetMap {
  readonly old: Side;
  readonly new: Side;

  constructor(edits: readonly Edit[]) {
    const side = (): Side => ({ starts: new Int32Array(edits.length), ends: new Int32Array(edits.length) });
    this.old = side();
    this.new = side();
    let shift = 0;
    for (let i = 0; i < edits.length; i++) {
      const { range, text } = edits[i];
      this.old.starts[i] = range[0];
      this.old.ends[i] = range[1];
      this.new.starts[i] = range[0] + shift;
      this.new.ends[i] = range[0] + shift + text.length;
      shift += text.length - (range[1] - range[0]);
    }
  }

  newStart(offset: number): number {
    return mapStart(this.old, this.new, offset);
  }

  newEnd(offset: number): number {
    return mapEnd(this.old, this.new, offset);
  }

  oldStart(offset: number): number {
    return mapStart(this.new, this.old, offset);
  }

  newRange([start, end]: Range): Range {
    const mapped = this.newStart(start);
    return [mapped, Math.max(mapped, this.newEnd(end))];
  }

  oldRange([start, end]: Range): Range {
    const [first, second] = [this.oldStart(start), mapEnd(this.new, this.old, end)];
    return first <= second ? [first, second] : [second, first];
  }

  /** Whether an edit lies in the old range, not counting one that only borders on it. */
  changes(start: number, end: number): boolean {
    return countUpTo(this.old.starts, end - 1) > countUpTo(this.old.ends, start);
  }

  /** Whether an edit lies in the old range or borders on it. */
  touches(start: number, end: number): boolean {
    return countUpTo(this.old.starts, end) > countUpTo(this.old.ends, start - 1);
  }

  /** Whether an edit wrote part of the new range. */
  wrote(start: number, end: number): boolean {
    return countUpTo(this.new.starts, end - 1) > countUpTo(this.new.ends, start);
  }
}
