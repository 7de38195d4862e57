import path from "node:path";
import type { AppliedFix } from "../engine/fix/history.js";
import { type FixOutcome, type WithheldFix, fixText, lintText } from "../engine/lint-text.js";
import { type Problem, both } from "../engine/lint/problem.js";
import type { LintTarget } from "../engine/lint/run-rules.js";
import { type Timings, measure } from "../engine/timing.js";
import { UserError, messageOf } from "../engine/user-error.js";
import { reasonOf } from "../engine/workspace/file-fault.js";
import type { FoundFile } from "../engine/workspace/find-files.js";
import { type MachineMade, machineMade } from "../engine/workspace/machine-made.js";
import type { PlannedChange } from "../engine/workspace/planned-change.js";
import { readText } from "../engine/workspace/read-file.js";
import { cleanKeyOf } from "./clean-key.js";
import { type Replay, replayFilter, scopeOf } from "./fix-scope.js";
import { type LintResult, failedResult, lintResultOf } from "./lint-result.js";
import type { Project } from "./project.js";
import type { RunOptions } from "./run-options.js";

/** What a run makes of one file. It is plain data, so it can come from another thread. */
export interface FileOutcome {
  /** Absent for a file that is passed over. */
  readonly result?: LintResult;
  readonly skipped?: MachineMade;
  readonly change?: PlannedChange;
  /** How many fixes of each rule `change` holds. */
  readonly fixCounts?: ReadonlyMap<string, number>;
  readonly fixes?: readonly AppliedFix[];
  /** How many problems `change` gives a disable comment. */
  readonly silenced?: number;
  readonly withheld?: readonly WithheldFix[];
  /** Rules that could not run for want of ESLint. */
  readonly skippedRules?: readonly string[];
  /** Names the final text and its config, if there was nothing to say of it. */
  readonly cleanKey?: string;
  readonly timings?: Timings;
}

export interface FileTask extends FoundFile {
  /** From an earlier run. A file that still has this key is not linted again. */
  readonly cleanKey?: string;
  readonly replay?: Replay;
}

/** Says whether to apply a problem's fix. */
export type FixFilter = (problem: Problem) => boolean;

const NOT_LINTED = {
  ignored: "Skipped, since an ignore pattern matches it.",
  external: "Skipped, since it is outside the folder that the config covers.",
  unconfigured: "Skipped, since no block of the config matches it.",
};

async function notLinted(project: Project, file: string): Promise<FileOutcome> {
  const status = (await project.configAt(path.dirname(file))).flat.statusOf(file);
  if (status === "matched") return {};
  return {
    result: lintResultOf(file, [{ ruleId: null, severity: 1, message: NOT_LINTED[status], line: 0, column: 0 }]),
  };
}

function fixOrLint(
  text: string,
  target: LintTarget,
  task: FileTask,
  options: RunOptions,
  filter?: FixFilter,
): FixOutcome {
  const { fix, unsafe, errorsOnly, suggestions, suppress } = options;
  const { replay } = task;
  const scope = scopeOf(text, task, options);
  if (!fix) return { output: text, applied: [], withheld: [], passes: 0, ...lintText(text, target, scope) };
  const isWanted = errorsOnly ? (problem: Problem): boolean => problem.severity === 2 : filter;
  return fixText(text, target, {
    unsafe,
    scope,
    suggestions,
    accept: both(isWanted, replay && replayFilter(replay)),
    suppress: (replay?.suppress ?? suppress) ? (isWanted ?? (() => true)) : undefined,
  });
}

function outcomeOf(
  text: string,
  target: LintTarget,
  task: FileTask,
  options: RunOptions,
  filter?: FixFilter,
): FileOutcome {
  const { messages, suppressedMessages, output, applied, silenced, withheld, skippedRules } = fixOrLint(
    text,
    target,
    task,
    options,
    filter,
  );
  const result = lintResultOf(target.filename, messages, suppressedMessages);
  if (output === text) {
    return { result: result.messages.length > 0 ? { ...result, source: text } : result, withheld, skippedRules };
  }
  const fixCounts = new Map<string, number>();
  for (const { ruleId } of applied) fixCounts.set(ruleId, (fixCounts.get(ruleId) ?? 0) + 1);
  const fixes = options.listsFixes
    ? applied.map(({ ruleId, origin, kind, pass }) => ({ ruleId, origin, kind, pass }))
    : undefined;
  const change = { path: target.filename, before: text, after: output };
  return { result: Object.assign(result, { output }), change, fixCounts, fixes, silenced, withheld, skippedRules };
}

/** Lints or fixes `text` as the content of `file`. Nothing is written. */
export function runText(project: Project, file: string, text: string, filter?: FixFilter): Promise<FileOutcome> {
  return runTask(project, { path: file }, text, filter);
}

async function runTask(project: Project, task: FileTask, text: string, filter?: FixFilter): Promise<FileOutcome> {
  const file = task.path;
  try {
    const target = await project.targetFor(file, text);
    if (!target) return await notLinted(project, file);
    const run = (): FileOutcome => outcomeOf(text, target, task, project.options, filter);
    if (!project.options.timing) return run();
    const [outcome, timings] = measure(run);
    return { ...outcome, timings };
  } catch (error) {
    // Whatever one file does to the engine, the others still get their turn.
    return {
      result: failedResult(
        file,
        error instanceof UserError ? error.message : `fixpoint failed on this file: ${messageOf(error)}`,
      ),
    };
  }
}

/** The text of a file to work on, or the outcome of one that is unreadable, ignored or a tool's output. */
export async function readFound(
  project: Project,
  { path: file, named, fault }: FoundFile,
): Promise<string | FileOutcome> {
  if (fault) return { result: failedResult(file, `Not searched. ${fault}`) };
  const config = await project.configFor(file);
  if (!config) return notLinted(project, file);
  let text;
  try {
    text = readText(file);
  } catch (error) {
    return { result: failedResult(file, `Not read. ${reasonOf(error)}`) };
  }
  const skipped = !named && project.usedConfigs.get(config)!.unconfigured && machineMade(file, text);
  return skipped ? { skipped } : text;
}

async function runUnlessClean(
  project: Project,
  { path: file, cleanKey }: FileTask,
  text: string,
): Promise<FileOutcome> {
  const [target, { file: configFile }] = [
    await project.targetFor(file, text),
    await project.configAt(path.dirname(file)),
  ];
  const keyOf = (version: string): string => cleanKeyOf(version, target!.config, configFile);
  if (keyOf(text) === cleanKey) return { result: lintResultOf(file, []), cleanKey };
  const outcome = await runText(project, file, text);
  const { messages, suppressedMessages, output = text } = outcome.result!;
  return messages.length + suppressedMessages.length + (outcome.skippedRules?.length ?? 0) > 0
    ? outcome
    : { ...outcome, cleanKey: keyOf(output) };
}

/** Lints or fixes one file. Nothing is written. */
export async function runFile(project: Project, file: FileTask, filter?: FixFilter): Promise<FileOutcome> {
  const read = file.replay?.text ?? (await readFound(project, file));
  if (typeof read !== "string") return read;
  // That a part of a file is clean says nothing of the rest.
  const isWhole = !file.replay && !file.changedLines && !project.options.suggestions;
  return project.options.cache && isWhole ? runUnlessClean(project, file, read) : runTask(project, file, read, filter);
}
