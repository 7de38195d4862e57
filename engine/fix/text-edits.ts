import { lazyPackage } from "../lazy-package.js";
import type { Edit } from "./fix.js";

const jsdiff = lazyPackage<typeof import("diff")>("diff");

/** Whole lines first, which is quick; then the words of the lines that differ. */
const SPLITTERS = [/[^\n]*\n|[^\n]+/gu, /[\p{ID_Continue}$]+|\s+|[^]/gu];
/** Past this many differences the search takes long, and the stretch is handed on whole. */
const MAX_EDIT_LENGTH = 3000;

function refine({ range: [start, end], text }: Edit, before: string, splitter: RegExp): Edit[] {
  const [olds, news] = [before.slice(start, end), text].map((side): string[] => side.match(splitter) ?? []);
  // Lines that differ only in their indent must pair up, or their words would pair up with strangers.
  const parts = jsdiff().diffArrays(
    olds.map(piece => piece.trim()),
    news.map(piece => piece.trim()),
    { maxEditLength: MAX_EDIT_LENGTH },
  );
  if (!parts) return [{ range: [start, end], text }];
  const edits: Edit[] = [];
  let [at, oldIndex, newIndex, isOpen] = [start, 0, 0, false];
  for (const { added, removed, count } of parts) {
    for (let step = 0; step < count; step++) {
      const [old, fresh] = [added ? "" : olds[oldIndex++], removed ? "" : news[newIndex++]];
      const open = isOpen && (added || removed) ? edits.pop() : undefined;
      if (old !== fresh) {
        edits.push({ range: [open?.range[0] ?? at, at + old.length], text: (open?.text ?? "") + fresh });
      }
      [at, isOpen] = [at + old.length, added || removed];
    }
  }
  return edits;
}

/** Small edits that turn one text into the other, each of whole words. */
export function editsBetween(before: string, after: string): Edit[] {
  const whole: Edit[] = [{ range: [0, before.length], text: after }];
  return SPLITTERS.reduce((edits, splitter) => edits.flatMap(edit => refine(edit, before, splitter)), whole).map(
    edit => ({ ...edit, verbatim: true }),
  );
}
