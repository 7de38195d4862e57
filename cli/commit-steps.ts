import type { ChangeSet, Unit } from "../engine/landing/change-set.js";
import { plural } from "../engine/plural.js";
import { printable, printableLines } from "../engine/printable.js";
import { BLAME_FILE, type Commit, type Committer } from "../engine/workspace/committer.js";
import { reasonOf } from "../engine/workspace/file-fault.js";
import type { WorkingCopy } from "../engine/workspace/working-copy.js";
import { EXIT } from "./exit-status.js";
import { type Output, notice, stderr } from "./terminal.js";

const SHORT_HASH = 7;

async function recordForBlame(
  layoutCommits: readonly Commit[],
  copy: WorkingCopy,
  committer: Committer,
): Promise<Commit | undefined> {
  const change = committer.blameChange(layoutCommits);
  await copy.write([change]);
  // A commit cannot hold its own hash.
  return committer.commit([change.path], `Record the layout commit in ${BLAME_FILE}`);
}

/** Makes one commit for each step of `kept`, and lists them. Whatever git says, all the changes end up on disk. Says whether it made any. */
export async function commitSteps<Part extends Unit>(
  changeSet: ChangeSet<Part>,
  kept: readonly Part[],
  copy: WorkingCopy,
  committer: Committer,
  output: Output,
): Promise<boolean> {
  const [commits, layoutCommits]: Commit[][] = [[], []];
  const files = new Set<string>();
  let failure: string | undefined;
  for (const [index, { step }] of kept.entries()) {
    const isLast = index === kept.length - 1;
    if (!isLast && (failure || kept[index + 1].step === step)) continue;
    if (stderr.isTerminal) notice(`Preparing the commit: ${step.title}`);
    await copy.switchTo(await changeSet.changesOf(kept.slice(0, index + 1)));
    for (const { path } of copy.changes) files.add(path);
    try {
      const commit = failure ? undefined : committer.commit([...files], step.title);
      if (commit) commits.push(commit);
      if (commit && step.isLayout) layoutCommits.push(commit);
      // A hook that formats what is committed will do so again for the next commit.
      if (commit && !isLast) copy.reread(committer.committedAmong([...files]));
      const record = isLast && layoutCommits.length > 0 && (await recordForBlame(layoutCommits, copy, committer));
      if (record) commits.push(record);
    } catch (error) {
      failure = reasonOf(error);
    }
  }
  if (commits.length > 0) {
    output.line(
      `Made ${plural(commits.length, "commit")}.${committer.base ? ` Undo with: git reset --keep ${committer.base}` : ""}`,
    );
    for (const { hash, title } of commits) {
      output.line(`  ${output.colors.yellow(hash.slice(0, SHORT_HASH))}  ${printable(title)}`);
    }
  }
  if (failure) {
    stderr.line(`${stderr.colors.red("A commit failed.")} The remaining changes are in the working tree, uncommitted.`);
    stderr.line(printableLines(failure).replace(/^/gmu, "  | "));
    process.exitCode = EXIT.problems;
  }
  return commits.length > 0;
}
