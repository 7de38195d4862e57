import { problemList } from "../api/formatters/stylish.js";
import type { Project } from "../api/project.js";
import { type OpenedFile, openReview, reviewSet } from "../api/review-set.js";
import type { Unit } from "../engine/landing/change-set.js";
import { groupBy } from "../engine/group-by.js";
import { plural } from "../engine/plural.js";
import { printable } from "../engine/printable.js";
import type { FixReview } from "../engine/review/fix-review.js";
import type { FoundFile } from "../engine/workspace/find-files.js";
import { EXIT } from "./exit-status.js";
import { countsByRule } from "./fix-summary.js";
import { land } from "./land.js";
import { chooseFiles, openProject } from "./open-project.js";
import type { ChoosingFlags, ConfigFlags, LandingFlags } from "./options.js";
import { pick, pickerOutput } from "./picker/pick.js";
import { withProgress } from "./progress.js";
import { announceLeftOut } from "./report.js";
import { Tally } from "./tally.js";
import { type Output, nameOf } from "./terminal.js";

export type ReviewFlags = ChoosingFlags & ConfigFlags & LandingFlags;

const NO_TERMINAL = `review asks questions, so it needs a terminal. Without one, use:
  fixpoint fix --unsafe --diff                 to see the unsafe fixes too
  fixpoint fix --unsafe                        to apply them
  fixpoint fix --suggestion RULE[:messageId]   to apply one kind of suggestion`;

async function* opened(project: Project, files: readonly FoundFile[]): AsyncGenerator<OpenedFile> {
  for (const file of files) yield await openReview(project, file);
}

/** Finds what there is to review, and names the files that cannot be reviewed. */
async function survey(project: Project, files: readonly FoundFile[], output: Output): Promise<FixReview[]> {
  const tally = new Tally({ results: "problems" });
  const reviews: FixReview[] = [];
  let others = 0;
  for await (const outcome of withProgress(opened(project, files), files.length)) {
    tally.add(outcome);
    others += outcome.review?.others ?? 0;
    if (outcome.review?.offers.length) reviews.push(outcome.review);
  }
  announceLeftOut(tally);
  output.write(problemList(tally.results, { cwd: project.options.cwd, rulesMeta: {}, color: output.hasColor }));
  if (tally.errors > 0) process.exitCode = EXIT.problems;
  if (reviews.length === 0) output.line(`Nothing to review in ${plural(tally.files, "file")}.`);
  if (others > 0) {
    output.line(
      `${plural(others, "problem has", "problems have")} no fix or suggestion. List them with: fixpoint check`,
    );
  }
  return reviews;
}

function summary(kept: readonly Unit[], { diff }: ReviewFlags, isCommitted: boolean, { colors }: Output): string {
  if (kept.length === 0) return "Changed nothing.";
  const amount = `${plural(kept.length, "change")} in ${plural(new Set(kept.map(({ path }) => path)).size, "file")}`;
  const headline = diff
    ? `${colors.bold(`Chose ${amount}`)}. Nothing was written.`
    : `${colors.bold(colors.green(`Made ${amount}`))}.${isCommitted ? "" : " Undo with: fixpoint undo"}`;
  return [
    headline,
    ...countsByRule(new Map([...groupBy(kept, ({ maker }) => maker)].map(([maker, units]) => [maker, units.length]))),
  ].join("\n");
}

/** Asks about each fix and suggestion in the files, and writes those that are chosen. */
export async function reviewFiles(
  project: Project,
  files: readonly FoundFile[],
  flags: LandingFlags,
  output: Output,
): Promise<void> {
  let reviews: FixReview[] = [];
  const { kept, faults, isCommitted } = await land(flags, output, async save => {
    reviews = await survey(project, files, output);
    await pick(reviews, save, output);
    if (reviews.length > 0) output.line();
    return reviewSet(reviews, project.options.stepTitle);
  });
  for (const { path, reason } of faults) {
    output.line(`${nameOf(path)}  ${output.colors.red("not written.")} ${printable(reason)}`);
  }
  if (faults.length > 0) process.exitCode = EXIT.problems;
  if (reviews.length > 0) output.line(summary(kept, flags, isCommitted, output));
}

/** The work of `review`. */
export async function runReview(paths: readonly string[], flags: ReviewFlags): Promise<void> {
  const output = pickerOutput(flags, NO_TERMINAL);
  const project = openProject(flags);
  await reviewFiles(project, await chooseFiles(project, paths, flags), flags, output);
}
