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
  return (
    fix.editsComments === true
    || (comment.range[0] <= start && start < comment.range[1] && (end <= comment.range[1] || fix.kind === "layout"))
  );
}

const proseOf = ({ value }: Token): string => value.replace(/^\s*\*+/gmu, "").replace(/\s+/gu, "");

/** Whether a fix wrote the words of the comments that it `replaced` again, as when line comments are joined into a block. */
function isRewrapped(fix: Fix, replaced: Token[], written: Iterable<Token>, change: Change): boolean {
  const [start, end] = change.newSpanOf(fix);
  const within = [...written].filter(({ range }) => range[0] < end && start < range[1]);
  return within.length > 0 && within.map(proseOf).join("") === replaced.map(proseOf).join("");
}

const preview = (comment: Token): string => wordsOf(comment).replace(/^(.{30}).{4,}$/u, "$1...");

/** No comment is lost, unless the fix is about that comment; tool pragmas stay as written. */
export function checkComments(
  before: Pick<SourceCode, "comments">,
  after: Pick<SourceCode, "comments">,
  change: Change,
): Fault[] {
  const [olds, nows] = [before.comments, after.comments];
  if (
    olds.length === nows.length
    && olds.every(({ value, type }, i) => value === nows[i].value && type === nows[i].type)
  ) {
    return [];
  }

  // Comments in their old places pair up first, so that an edited one cannot borrow its twin from elsewhere.
  const unmatched = new Map(nows.map(comment => [comment.range[0], comment]));
  const displaced = olds.filter(comment => {
    const start = change.map.newStart(comment.range[0]);
    const now = unmatched.get(start);
    return !(
      now
      && (now.value === comment.value || identityOf(now) === identityOf(comment))
      && unmatched.delete(start)
    );
  });
  const spare = new Map<string, number>();
  for (const comment of displaced.length > 0 ? unmatched.values() : []) {
    spare.set(identityOf(comment), (spare.get(identityOf(comment)) ?? 0) + 1);
  }

  const faults: Fault[] = [];
  for (const comment of displaced) {
    const count = spare.get(identityOf(comment)) ?? 0;
    spare.set(identityOf(comment), count - 1);
    if (count > 0) continue;
    const suspects = change.fixesEditing(comment.range);
    if (suspects.some(fix => isAbout(fix, comment) && (!isPragma(comment) || fix.editsPragmas))) continue;
    const replacedBy = ({ span }: Fix): Token[] =>
      displaced.filter(({ range }) => range[0] < span[1] && span[0] < range[1]);
    if (!isPragma(comment) && suspects.some(fix => isRewrapped(fix, replacedBy(fix), unmatched.values(), change))) {
      continue;
    }
    const reason = isPragma(comment)
      ? `the tool comment "${preview(comment)}" would change`
      : `the comment "${preview(comment)}" would be lost`;
    faults.push({ check: "comments", verdict: "unsafe", reason, suspects });
  }
  return faults;
}
