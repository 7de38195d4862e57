import type { Range } from "../source/ast.js";
import { countUpTo } from "../source/sorted-offsets.js";
import { type Edit, type Fix, applyEdits } from "./fix.js";
import { OffsetMap } from "./offset-map.js";

/** Fixes by where they start, with the furthest end so far, so that thousands of faults can each find their suspects. */
interface SpanIndex {
  readonly fixes: Fix[];
  readonly starts: number[];
  readonly furthestEnds: number[];
}

function indexBySpan(unordered: readonly Fix[]): SpanIndex {
  const fixes = unordered.toSorted((a, b) => a.span[0] - b.span[0]);
  let furthest = 0;
  return {
    fixes,
    starts: fixes.map(({ span }) => span[0]),
    furthestEnds: fixes.map(({ span }) => (furthest = Math.max(furthest, span[1]))),
  };
}

/** Fixes that do not overlap, applied to one text. */
export class Change {
  /** The new text, with its byte-order mark. */
  readonly output: string;
  readonly edits: Edit[] = [];
  readonly map: OffsetMap;
  private bySpan?: SpanIndex;
  private indexes?: Map<Edit, number>;

  constructor(
    { text, hasBOM }: { text: string; hasBOM: boolean },
    readonly fixes: readonly Fix[],
  ) {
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
    return [
      this.map.new.starts[this.indexes.get(edits[0])!],
      this.map.new.ends[this.indexes.get(edits[edits.length - 1])!],
    ];
  }

  /** The fixes whose spans lie in or border on a range of the old text. */
  fixesAt([start, end]: Range): Fix[] {
    const { fixes, starts, furthestEnds } = (this.bySpan ??= indexBySpan(this.fixes));
    return fixes
      .slice(countUpTo(furthestEnds, start - 1), countUpTo(starts, end))
      .filter(({ span }) => start <= span[1]);
  }

  /** The fixes that have an edit in or beside a range of the old text. */
  fixesEditing(range: Range): Fix[] {
    return this.fixesAt(range).filter(({ edits }) =>
      edits.some(edit => edit.range[0] <= range[1] && range[0] <= edit.range[1]),
    );
  }
}
