import { Change } from "../fix/change.js";
import type { Edit, Fix } from "../fix/fix.js";
import { editsBetween } from "../fix/text-edits.js";
import type { SourceCode } from "../source/source-code.js";
import { checkCallees } from "./callees.js";
import { checkCaptures } from "./captures.js";
import { checkDirectives } from "./directives.js";
import { checkDroppedBrackets } from "./dropped-brackets.js";
import { checkDynamicScope } from "./dynamic-scope.js";
import type { Fault } from "./fault.js";
import { checkFusedWords } from "./fused-words.js";
import { checkShorthands } from "./shorthands.js";
import { checkSlips } from "./slips.js";
import { checkThis } from "./this-owners.js";
import { checkVarLifetimes } from "./var-lifetimes.js";

const CHECKS = [
  checkDirectives,
  checkDroppedBrackets,
  checkFusedWords,
  checkCallees,
  checkSlips,
  checkCaptures,
  checkShorthands,
  checkThis,
  checkVarLifetimes,
  checkDynamicScope,
];

/** The words that an edit really changes. */
function narrowed(edit: Edit, text: string): Edit[] {
  const [start, end] = edit.range;
  const old = text.slice(start, end);
  if (edit.text === "" || /^\w*$/u.test(old)) return [edit];
  const edits = editsBetween(old, edit.text).map(({ range, text: written }): Edit => ({
    range: [start + range[0], start + range[1]],
    text: written,
  }));
  return edits.length > 0 ? edits : [edit];
}

function narrowedFix(fix: Fix, text: string): Fix {
  const edits = fix.edits.flatMap(edit => narrowed(edit, text));
  return { ...fix, edits, span: [edits[0].range[0], edits[edits.length - 1].range[1]] };
}

/**
 * A plugin's fix often replaces a whole statement or function with mostly the same text, which hides that text from the other
 * checks. These look at what it really changes, and for the mistakes that a built-in rule takes care of itself.
 */
export function checkReplacedText(before: SourceCode, after: SourceCode, { fixes }: Change): Fault[] {
  if (!fixes.some(({ exclusive }) => exclusive)) return [];
  const originals = new Map(fixes.map(fix => [fix.exclusive ? narrowedFix(fix, before.text) : fix, fix]));
  const change = new Change(before, [...originals.keys()]);
  return CHECKS.flatMap(check => check(before, after, change))
    .filter(({ suspects }) => suspects.length === 0 || suspects.some(({ exclusive }) => exclusive))
    .map(fault => ({ ...fault, suspects: fault.suspects.map(fix => originals.get(fix)!) }));
}
