import type { MakerNote } from "../api/codemod.js";
import type { FileOutcome } from "../api/run-file.js";
import { delivered, runFiles } from "../api/run-files.js";
import { OneRuleProject } from "../api/script-project.js";
import { plural } from "../engine/plural.js";
import { type RewriteOptions, rewriteRule } from "../migrations/codemod/rewrite/rewrite-rule.js";
import { outputFor, printSummary } from "./codemod-summary.js";
import { withDestination } from "./destination.js";
import { EXIT } from "./exit-status.js";
import { landFixes } from "./land-fixes.js";
import { runOptionsOf } from "./open-project.js";
import { openScripts } from "./open-scripts.js";
import type { CodemodFlags } from "./options.js";
import { withProgress } from "./progress.js";
import { announceLeftOut } from "./report.js";
import { reviewFiles } from "./run-review.js";
import { Tally } from "./tally.js";
import { notice } from "./terminal.js";

export interface RewriteFlags extends CodemodFlags {
  unsafe?: boolean;
}

const RULE_ID = "rewrite";

/** What went wrong with a file, and each match in it that is left. */
function notesOn({ result, withheld = [] }: FileOutcome): MakerNote[] {
  const base = { path: result?.filePath ?? "", maker: "" };
  const others = result?.messages.filter(({ ruleId, fatal }) => fatal || ruleId !== RULE_ID) ?? [];
  return [
    ...others.map(({ fatal, line, message }): MakerNote => ({
      ...base,
      line,
      kind: fatal ? "failed" : "left",
      text: message,
    })),
    ...withheld.map(({ line, kind, reason }): MakerNote => ({
      ...base,
      line,
      kind: "left",
      text: `left as is${kind === "unsafe" ? " (unsafe)" : ""}: ${reason}`,
    })),
  ];
}

/** The work of `rewrite`. */
export async function runRewrite(
  rewrite: RewriteOptions,
  paths: readonly string[],
  flags: RewriteFlags,
): Promise<void> {
  const { diff, test, commit, interactive } = flags;
  const output = outputFor(flags);
  const stepTitle = `Rewrite ${rewrite.pattern} to ${rewrite.replacement.trim() || "nothing"}`.replace(/\s+/gu, " ");
  const options = runOptionsOf(flags, { fix: !interactive, listsFixes: test !== undefined || commit, stepTitle });
  const rule = rewriteRule(rewrite);
  const { project, files } = await openScripts(
    more => new OneRuleProject({ ...options, ...more }, RULE_ID, rule),
    paths,
    flags,
  );
  if (interactive) return reviewFiles(project, files, flags, output);

  const tally = new Tally({ results: "few" });
  const notes: MakerNote[] = [];
  const count = async (outcomes: AsyncIterable<FileOutcome> | FileOutcome[]): Promise<void> => {
    for await (const outcome of outcomes) {
      tally.add(outcome);
      for (const note of notesOn(outcome)) notes.push(note);
    }
  };
  const running = withProgress(runFiles(project, files), files.length);
  const landed = options.listsFixes ? await landFixes(project, files, running, flags, output) : undefined;
  await (landed
    ? count(landed.outcomes)
    : withDestination(flags, destination => count(delivered(running, destination))));

  announceLeftOut(tally);
  if (tally.errors > 0) process.exitCode = EXIT.problems;
  const { changedFiles, fixCounts, unsafeFixes } = tally;
  const counts = new Map(
    [...fixCounts.values()].map(total => [total === 1 ? "match rewritten" : "matches rewritten", total]),
  );
  printSummary(
    { files: tally.files, changedFiles, counts, notes, diff, isCommitted: landed?.isCommitted ?? false },
    output,
  );
  const [lowerCase] = /(?<![\w$])\$+[a-z]\w*/u.exec(rewrite.pattern) ?? [];
  if (lowerCase && changedFiles === 0) {
    notice(`${lowerCase} is read as a plain name. For a hole, write ${lowerCase.toUpperCase()}.`);
  }
  if (unsafeFixes > 0) {
    output.line(
      `${plural(unsafeFixes, "match is", "matches are")} unsafe to rewrite. Choose with --interactive, or take all with --unsafe.`,
    );
  }
}
