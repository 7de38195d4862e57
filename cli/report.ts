import fs from "node:fs";
import path from "node:path";
import type { Formatter, FormatterContext } from "../api/formatters/formatter.js";
import { problemList } from "../api/formatters/stylish.js";
import type { Project } from "../api/project.js";
import { rulesMetaOf } from "../api/rules-meta.js";
import { plural } from "../engine/plural.js";
import { UserError } from "../engine/user-error.js";
import { reasonOf } from "../engine/workspace/file-fault.js";
import { EXIT } from "./exit-status.js";
import { fixSummary } from "./fix-summary.js";
import { announceSkipped } from "./open-project.js";
import type { LintFlags } from "./options.js";
import type { Tally } from "./tally.js";
import { type Output, notice, stderr, stdout } from "./terminal.js";

function saveReport(file: string, text: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  } catch (error) {
    throw new UserError(`Cannot write the report to "${file}". ${reasonOf(error)}`);
  }
}

/** Names the rules and the files that the run passed over. */
export function announceLeftOut(tally: Tally): void {
  announceSkipped(tally.skippedRules);
  if (tally.skipped.size > 0) {
    notice(
      `Skipped ${[...tally.skipped].map(([kind, count]) => plural(count, `${kind} file`)).join(" and ")}. Name a file to include it.`,
    );
  }
}

/** Where a fix run talks to a person. Whatever else is on stdout is meant for a program. */
export function summaryOutput({ diff, stdin, format, outputFile }: LintFlags): Output {
  return diff || stdin || (format !== undefined && outputFile === undefined) ? stderr : stdout;
}

/** Prints the end of a `check` or `fix` run and sets the exit status. With no `formatter`, the fix summary lists the problems. */
export async function report(project: Project, tally: Tally, flags: LintFlags, formatter?: Formatter): Promise<void> {
  const { maxWarnings = -1, outputFile, diff, stdin, verbose } = flags;
  const tooManyWarnings = maxWarnings >= 0 && tally.allWarnings > maxWarnings;
  const contextFor = (output?: Output): FormatterContext => ({
    cwd: project.options.cwd,
    rulesMeta: rulesMetaOf(project, tally.results),
    color: output?.hasColor ?? false,
    links: output?.hasLinks ?? false,
    ...(tooManyWarnings && { maxWarningsExceeded: { maxWarnings, foundWarnings: tally.allWarnings } }),
  });
  if (tally.errors > 0 || tooManyWarnings) process.exitCode = EXIT.problems;
  announceLeftOut(tally);
  if (formatter) {
    const text = await formatter(tally.results, contextFor(outputFile === undefined ? stdout : undefined));
    const ended = text === "" || text.endsWith("\n") ? text : `${text}\n`;
    if (outputFile === undefined) stdout.write(ended);
    else saveReport(outputFile, ended);
  }
  if (project.options.fix) {
    const output = summaryOutput(flags);
    if (!formatter) output.write(problemList(tally.results, contextFor(output)));
    output.write(
      fixSummary(tally, {
        mode: diff ? "diff" : stdin ? "stdin" : "written",
        seconds: process.uptime(),
        verbose,
        colors: output.colors,
      }),
    );
  } else if (tally.errors + tally.allWarnings === 0 && !flags.quiet) {
    notice(`No problems in ${plural(tally.files, "file")}.`);
  }
  if (tooManyWarnings) {
    stderr.line(`Found ${plural(tally.allWarnings, "warning")}, and --max-warnings allows ${maxWarnings}.`);
  }
}
