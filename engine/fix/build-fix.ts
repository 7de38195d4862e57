import type { Range } from "../source/ast.js";
import { type Edit, type Fix, type FixResult, type Refusal, applyEdits } from "./fix.js";

/** Who makes a fix. */
export interface FixOrigin {
  readonly ruleId: string;
  readonly native: boolean;
  readonly layout: boolean;
  readonly meta?: { readonly fixable?: string | null; readonly editsComments?: boolean; readonly fixesOnce?: boolean };
  /** Rules write "\n", and the fix gets the file's own line end. */
  readonly lineEnd: string;
}

class Parts {
  readonly edits: Edit[] = [];
  unsafe?: string;
  refusal?: string;
  claims?: Range[];
  reindents?: Range[];
  setsBOM?: boolean;
}

function gather(result: FixResult, parts: Parts): void {
  if (!result) return;
  if ("range" in result) parts.edits.push(result);
  else if ("unsafe" in result) parts.unsafe ??= result.unsafe;
  else if ("refusal" in result) parts.refusal ??= result.refusal;
  else if ("claim" in result) (parts.claims ??= []).push(result.claim);
  else if ("reindents" in result) (parts.reindents ??= []).push(result.reindents);
  else for (const item of result) gather(item, parts);
}

function normalized(edit: Edit, origin: FixOrigin, text: string, parts: Parts): Edit {
  let [start, end] = edit.range;
  if (!Number.isInteger(start) || !Number.isInteger(end) || start > end) {
    throw new RangeError(`A fix has the invalid range [${edit.range.join(", ")}].`);
  }
  let inserted = typeof edit.text === "string" ? edit.text : String(edit.text);
  // By ESLint's convention the byte-order mark lies at -1.
  if (start < 0) parts.setsBOM = false;
  if (start <= 0 && inserted.charCodeAt(0) === 0xfeff) [parts.setsBOM, inserted] = [true, inserted.slice(1)];
  start = Math.min(Math.max(start, 0), text.length);
  end = Math.min(Math.max(end, 0), text.length);
  if (origin.lineEnd !== "\n" && !edit.verbatim) {
    // A plugin's rule that turns CRLF into LF means its "\n".
    const dropsReturn = origin.layout && !origin.native && text.slice(start, end).includes("\r");
    if (!dropsReturn) inserted = inserted.replace(/\r?\n/gu, origin.lineEnd);
  }
  return inserted === edit.text && start === edit.range[0] && end === edit.range[1]
    ? edit
    : { range: [start, end], text: inserted };
}

const substanceOf = (text: string): string => text.replace(/[\s;,()'"`]/gu, "");

// Plugins also call rules "layout" that reorder props or close tags; those fixes are checked as code.
function isLayoutFix(origin: FixOrigin, edits: Edit[], span: Range, text: string): boolean {
  if (!origin.layout) return false;
  if (origin.native || origin.meta?.fixable === "whitespace") return true;
  return substanceOf(text.slice(span[0], span[1])) === substanceOf(applyEdits(text, edits, span[0], span[1]));
}

/** Checks and orders what a fix function returned. Null where that was nothing. */
export function buildFix(result: FixResult, reported: Range, origin: FixOrigin, text: string): Fix | Refusal | null {
  const parts = new Parts();
  gather(result, parts);
  if (parts.refusal !== undefined) return { refusal: parts.refusal };
  if (parts.edits.length === 0) return null;

  const edits = parts.edits.map(edit => normalized(edit, origin, text, parts));
  if (edits.length > 1) edits.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  for (let i = 1; i < edits.length; i++) {
    if (edits[i].range[0] < edits[i - 1].range[1]) {
      throw new RangeError(`Two edits of one fix overlap at offset ${edits[i].range[0]}.`);
    }
  }
  const span: Range = edits.length === 1 ? edits[0].range : [edits[0].range[0], edits[edits.length - 1].range[1]];
  return {
    ruleId: origin.ruleId,
    edits,
    span,
    reported,
    kind: isLayoutFix(origin, edits, span, text) ? "layout" : "code",
    exclusive: !origin.native,
    editsComments: origin.meta?.editsComments,
    once: origin.meta?.fixesOnce,
    unsafe: parts.unsafe,
    claims: parts.claims,
    reindents: parts.reindents,
    setsBOM: parts.setsBOM,
  };
}
