import type { Fix } from "../fix/fix.js";
import type { Range } from "../source/ast.js";
import type { Problem } from "./problem.js";
import type { Subject } from "./subject.js";
import type { DisableComment, Switch } from "./suppressions.js";

const FIXER_NAME = "unused-directive";

function fixFor(comment: DisableComment, range: Range, text = ""): Fix {
  return {
    ruleId: FIXER_NAME,
    edits: [{ range, text }],
    span: range,
    reported: comment.range,
    kind: "layout",
    exclusive: true,
    editsPragmas: true,
  };
}

/** Takes the comment away, with its line if it has one to itself. */
function removal(comment: DisableComment, { text, lineTable }: Subject): Fix {
  const [start, end] = comment.range;
  const [firstLine, lastLine] = [lineTable.lineOf(start), lineTable.lineOf(end)];
  const before = text.slice(lineTable.startOf(firstLine), start).trimEnd();
  const after = text.slice(end, lineTable.endOf(lastLine)).trimStart();
  const [from, to] = [lineTable.startOf(firstLine) + before.length, lineTable.endOf(lastLine) - after.length];
  if (before === "" && after === "") return fixFor(comment, [from, lineTable.startOf(lastLine + 1) ?? text.length]);
  if (before === "") return fixFor(comment, [start, to]);
  return fixFor(
    comment,
    [from, to],
    after === "" || (from === start && to === end && /[({[]$/u.test(before)) ? "" : " ",
  );
}

/** Takes one name out of the comment's list, with a comma. */
function removalFromList({ comment, ruleId }: Switch, { text }: Subject): Fix | undefined {
  const written = text.slice(...comment.range);
  const listStart = written.indexOf(comment.value, written.indexOf(comment.type) + comment.type.length);
  const items = [...comment.value.matchAll(/[^\s,]+/gu)].map(({ 0: item, index }) => {
    const start = comment.range[0] + listStart + index;
    return { name: item.replace(/^(["'])(.*)\1$/u, "$2"), start, end: start + item.length };
  });
  const at = items.findIndex(({ name }) => name === ruleId);
  if (listStart < 0 || at < 0) return undefined;
  return fixFor(comment, at > 0 ? [items[at - 1].end, items[at].end] : [items[0].start, items[1].start]);
}

function messageFor({ type }: DisableComment, switches: readonly Switch[]): string {
  const names = switches.flatMap(({ ruleId }) => (ruleId === null ? [] : `"${ruleId}"`)).join(" or ");
  return type === "enable"
    ? `This eslint-enable comment is not needed: no comment has turned off ${names || "any rule"}.`
    : `This eslint-${type} comment is not needed: it silences no problem${names && ` of ${names}`}.`;
}

/** Problems for the comments that had no effect. `canJudge` is false for a rule that did not get to run, and for null if any did not. */
export function unusedDirectives(
  comments: readonly DisableComment[],
  subject: Subject,
  severity: 1 | 2,
  canJudge: (ruleId: string | null) => boolean,
): Problem[] {
  return comments.flatMap(comment => {
    const unused = comment.switches.filter(({ used, ruleId }) => !used && canJudge(ruleId));
    const problemFor = (switches: Switch[], fix: Fix | undefined): Problem => ({
      ruleId: null,
      severity,
      message: messageFor(comment, switches),
      fix,
      range: comment.range,
      location: { start: subject.standardLocation(comment.location).start },
    });
    if (unused.length < comment.switches.length) {
      return unused.map(item => problemFor([item], removalFromList(item, subject)));
    }
    return [problemFor(unused, removal(comment, subject))];
  });
}
