import type { Change } from "../fix/change.js";
import type { Fix } from "../fix/fix.js";
import type { Token } from "../source/ast.js";
import { isPragma, pragmaText } from "../source/pragmas.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

const wordsOf = ({ value }: Token): string => value.trim().replace(/\s+/gu, " ");

const identityOf = (comment: Token): string => (isPragma(comment) ? pragmaText(comment) : wordsOf(comment));

function isAbout(fix: Fix, comment: Token): boolean {
  const [start, end] = fix.reported;
  return fix.editsComments === true || (comment.range[0] <= start && start < comment.range[1] && (end <= comment.range[1] || fix.kind === "layout"));
}

const preview = (comment: Token): string => wordsOf(comment).replace(/^(.{30}).{4,}$/u, "$1...");

/** No comment is lost, unless the fix is about that comment; tool pragmas stay as written. */
export function checkComments(before: Pick<SourceCode, "comments">, after: Pick<SourceCode, "comments">, change: Change): Fault[] {
  const [olds, nows] = [before.comments, after.comments];
  if (olds.length === nows.length && olds.every(({ value, type }, i) => value === nows[i].value && type === nows[i].type)) return [];

  // Comments in their old places pair up first, so that an edited one cannot borrow its twin from elsewhere.
  const unmatched = new Map(nows.map(comment => [comment.range[0], comment]));
  const displaced = olds.filter(comment => {
    const start = change.map.newStart(comment.range[0]);
    const now = unmatched.get(start);
    return !(now && (now.value === comment.value || identityOf(now) === identityOf(comment)) && unmatched.delete(start));
  });
  const spare = new Map<string, number>();
  for (const comment of displaced.length > 0 ? unmatched.values() : []) spare.set(identityOf(comment), (spare.get(identityOf(comment)) ?? 0) + 1);

  const faults: Fault[] = [];
  for (const comment of displaced) {
    const count = spare.get(identityOf(comment)) ?? 0;
    spare.set(identityOf(comment), count - 1);
    if (count > 0) continue;
    const suspects = change.fixesEditing(comment.range);
    if (suspects.some(fix => isAbout(fix, comment) && (!isPragma(comment) || fix.editsPragmas))) continue;
    const reason = isPragma(comment) ? `the tool comment "${preview(comment)}" would change` : `the comment "${preview(comment)}" would be lost`;
    faults.push({ check: "comments", verdict: "unsafe", reason, suspects });
  }
  return faults;
}
