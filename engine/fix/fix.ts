import type { Range } from "../source/ast.js";

export interface Edit {
  readonly range: Range;
  readonly text: string;
  /** Its line ends are meant as written, and do not become the file's own. */
  readonly verbatim?: boolean;
}

/** What a fix function may return beside its edits; see the `Fixer` methods of the same names. */
export type FixNote = { readonly unsafe: string } | Refusal | { readonly claim: Range } | { readonly reindents: Range };
export type FixResult = Edit | FixNote | Iterable<FixResult> | null | undefined | false | "";

/** Why a rule offers no fix for a problem. */
export interface Refusal {
  readonly refusal: string;
}

/** One indivisible change to a text. */
export interface Fix {
  readonly ruleId: string;
  /** In order, and not overlapping. */
  readonly edits: readonly Edit[];
  /** From the first edit's start to the last one's end. */
  readonly span: Range;
  /** Where the problem was reported. */
  readonly reported: Range;
  /** A layout fix must leave the tree as it was. */
  readonly kind: "code" | "layout";
  /** No other fix of the same pass may touch the span, even between the edits. Plugins rely on that. */
  readonly exclusive: boolean;
  readonly editsComments?: boolean;
  /** The engine's own fixes to directive comments. */
  readonly editsPragmas?: boolean;
  /** Its rule would report the result again, which is not to be fixed. */
  readonly once?: boolean;
  readonly unsafe?: string;
  readonly claims?: readonly Range[];
  readonly reindents?: readonly Range[];
  /** Adds or removes the byte-order mark. */
  readonly setsBOM?: boolean;
}

export function isFix(fix: Fix | Refusal | null | undefined): fix is Fix {
  return fix !== null && fix !== undefined && "edits" in fix;
}

/** `text` between two offsets, with the ordered `edits` in that stretch applied. */
export function applyEdits(text: string, edits: readonly Edit[], from = 0, to = text.length): string {
  const parts: string[] = [];
  for (const { range, text: inserted } of edits) {
    parts.push(text.slice(from, range[0]), inserted);
    from = range[1];
  }
  parts.push(text.slice(from, to));
  return parts.join("");
}

/** The fix as one edit, which is how ESLint's messages carry it. */
export function mergedEdit({ edits, span, setsBOM }: Fix, text: string): Edit {
  const merged = applyEdits(text, edits, span[0], span[1]);
  return { range: [setsBOM === false ? -1 : span[0], span[1]], text: setsBOM ? `\uFEFF${merged}` : merged };
}
