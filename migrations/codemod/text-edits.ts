import { diffArrays } from "diff";
import type { Edit } from "../../engine/fix/fix.js";

/** Whole lines first, which is quick; then the words of the lines that differ. */
const SPLITTERS = [/[^\n]*\n|[^\n]+/gu, /[\p{ID_Continue}$]+|\s+|[^]/gu];
/** Past this many differences the search takes long, and the stretch is handed on whole. */
const MAX_EDIT_LENGTH = 3000;

function refine({ range: [start, end], text }: Edit, before: string, splitter: RegExp): Edit[] {
  const parts = diffArrays(before.slice(start, end).match(splitter) ?? [], text.match(splitter) ?? [], { maxEditLength: MAX_EDIT_LENGTH });
  if (!parts) return [{ range: [start, end], text }];
  const edits: Edit[] = [];
  let at = start;
  for (const { added, removed, value } of parts) {
    const part = value.join("");
    const next = added ? at : at + part.length;
    if (added || removed) {
      const open = edits.at(-1)?.range[1] === at ? edits.pop() : undefined;
      edits.push({ range: [open?.range[0] ?? at, next], text: (open?.text ?? "") + (added ? part : "") });
    }
    at = next;
  }
  return edits;
}

/** Small edits that turn one text into the other, each of whole words. */
export function editsBetween(before: string, after: string): Edit[] {
  const whole: Edit[] = [{ range: [0, before.length], text: after }];
  return SPLITTERS.reduce((edits, splitter) => edits.flatMap(edit => refine(edit, before, splitter)), whole);
}
