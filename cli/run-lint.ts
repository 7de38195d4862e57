import fs from "node:fs";
import path from "node:path";
import { calculatedConfigOf } from "../api/calculated-config.js";
import { checkSuggestions } from "../api/check-suggestions.js";
import { loadFormatter } from "../api/formatters/load-formatter.js";
import type { Project } from "../api/project.js";
import type { FileOutcome } from "../api/run-file.js";
import { delivered } from "../api/run-files.js";
import { runPooled } from "../api/run-pool.js";
import { printableLines } from "../engine/printable.js";
import { UserError } from "../engine/user-error.js";
import { CleanCache } from "../engine/workspace/clean-cache.js";
import { reasonOf } from "../engine/workspace/file-fault.js";
import { readText } from "../engine/workspace/read-file.js";
import { withDestination } from "./destination.js";
import { announceConfigs, chooseFiles, openProject } from "./open-project.js";
import type { LintFlags } from "./options.js";
import { withProgress } from "./progress.js";
import { report, summaryOutput } from "./report.js";
import { runStdin } from "./run-stdin.js";
import { Tally } from "./tally.js";
import { notice, stderr, stdout } from "./terminal.js";
import { timingTable } from "./timing-table.js";

function checkFlags(paths: readonly string[], flags: LintFlags): void {
  const { stdin, stdinFilename, diff, format, outputFile } = flags;
  const needsFiles = (["test", "commit", "since"] as const).find(name => flags[name] !== undefined);
  if (stdin && needsFiles) throw new UserError(`--${needsFiles} works on files, so it cannot go with --stdin.`);
  if (flags.suppress && flags.inlineConfig === false) {
    throw new UserError("--suppress writes comments that --no-inline-config would ignore. Drop one of the two.");
  }
  if (stdin && paths.length > 0) {
    throw new UserError("--stdin takes no paths. Give the code's name with --stdin-filename.");
  }
  if (!stdin && stdinFilename !== undefined) throw new UserError("--stdin-filename needs --stdin.");
  if (diff && format !== undefined && outputFile === undefined) {
    throw new UserError("--diff and --format would both go to stdout. Add: --output-file FILE");
  }
  if (outputFile !== undefined && fs.existsSync(outputFile) && fs.statSync(outputFile).isDirectory()) {
    throw new UserError(`--output-file needs a file, and "${outputFile}" is a folder.`);
  }
}

async function printConfig(project: Project, name: string): Promise<void> {
  const file = path.resolve(name);
  let text = "";
  try {
    text = readText(file);
  } catch {
    // The file need not exist. Its text only tells the module kind, where there is no config.
  }
  const target = await project.targetFor(file, text);
  if (!target) throw new UserError(`No config applies to "${name}": it is ignored, or no block matches it.`);
  announceConfigs(project);
  stdout.line(printableLines(JSON.stringify(calculatedConfigOf(target.config), null, 2)));
}

async function runPaths(project: Project, paths: readonly string[], flags: LintFlags, tally: Tally): Promise<void> {
  const files = await chooseFiles(project, paths, flags);
  checkSuggestions(project);
  const cache = flags.cache ? new CleanCache(project.options.cwd) : undefined;
  const tasks = files.map(file => ({ ...file, cleanKey: cache?.get(file.path) }));
  const outcomes = withProgress(runPooled(project, tasks), files.length);
  const count = async (stream: AsyncIterable<FileOutcome> | FileOutcome[]): Promise<void> => {
    for await (const outcome of stream) {
      tally.add(outcome);
      if (outcome.result) cache?.set(outcome.result.filePath, outcome.cleanKey);
    }
  };
  if (project.options.listsFixes) {
    const landed = await (
      await import("./land-fixes.js")
    ).landFixes(project, tasks, outcomes, flags, summaryOutput(flags));
    tally.isCommitted = landed.isCommitted;
    await count(landed.outcomes);
  } else {
    await (project.options.fix
      ? withDestination(flags, destination => count(delivered(outcomes, destination)))
      : count(outcomes));
  }
  try {
    cache?.save();
  } catch (error) {
    notice(`The cache was not saved. ${reasonOf(error)}`);
  }
}

/** The work of `check` and `fix`. */
export async function runLint(paths: readonly string[], flags: LintFlags, { fix }: { fix: boolean }): Promise<void> {
  checkFlags(paths, flags);
  const {
    format,
    outputFile,
    verbose,
    quiet,
    diff,
    concurrency,
    cache,
    timing,
    suggestion: suggestions,
    suppress,
    test,
    commit,
  } = flags;
  const listsFixes = test !== undefined || commit;
  const project = openProject(flags, {
    fix,
    errorsOnly: quiet,
    concurrency,
    cache,
    timing,
    suggestions,
    suppress,
    listsFixes,
  });
  if (flags.printConfig !== undefined) return printConfig(project, flags.printConfig);

  const isFormatted = !fix || format !== undefined || outputFile !== undefined;
  const formatter = isFormatted ? await loadFormatter(format ?? "stylish", project.options.cwd) : undefined;
  const results = (format ?? "stylish") !== "stylish" ? "whole" : isFormatted || verbose ? "problems" : "few";
  const tally = new Tally({ results, withheld: verbose, quiet, choices: suggestions !== undefined });
  if (flags.stdin) {
    tally.add(await runStdin(project, flags, fix && !diff && (format === undefined || outputFile !== undefined)));
  } else await runPaths(project, paths, flags, tally);
  await report(project, tally, flags, formatter);
  if (timing) stderr.line(timingTable(tally.timings));
}
