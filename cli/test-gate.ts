import { stripVTControlCharacters } from "node:util";
import type { Destination } from "../api/run-files.js";
import { UserError } from "../engine/user-error.js";
import { type CommandResult, runShellCommand } from "../engine/workspace/shell-command.js";
import { WorkingCopy } from "../engine/workspace/working-copy.js";
import { RejectedChanges } from "./exit-status.js";
import { nameOf, notice, stderr } from "./terminal.js";

const MOST_LINES_SHOWN = 15;

/** A change may send the tests into an endless loop. */
const limitAfter = (baselineMs: number): number => 10 * baselineMs + 60_000;

function endOf({ output, timedOut, milliseconds }: CommandResult): string {
  const lines = stripVTControlCharacters(output)
    .trimEnd()
    .split(/\r\n?|\n/u)
    .slice(-MOST_LINES_SHOWN)
    .filter(Boolean);
  if (timedOut) lines.push(`(stopped after ${Math.round(milliseconds / 1000)} s)`);
  return lines.map(line => `\n  | ${line}`).join("");
}

/** The user's `--test` command, which is known to pass on the files as they were. */
export class TestGate {
  runs = 1;
  /** The end of the output of the last run that failed, as indented lines that each start with a line break. */
  lastFailure = "";

  private constructor(
    private readonly command: string,
    private readonly limitMs: number,
  ) {}

  static async open(command: string): Promise<TestGate> {
    notice(`Test run 1, before any change: ${command}`);
    const result = await runShellCommand(command, {
      onInterrupt: () => stderr.line("Interrupted. Nothing was changed."),
    });
    if (!result.passed) {
      throw new UserError(
        `The test command fails before any change, so nothing was changed: ${command}${endOf(result)}`,
      );
    }
    return new TestGate(command, limitAfter(result.milliseconds));
  }

  /** `state` says what is on disk, as in "with 3 of 8 changes". */
  async passes(state: string): Promise<boolean> {
    notice(`Test run ${++this.runs}, ${state}`);
    const onInterrupt = (): void =>
      stderr.line("Interrupted, with untested changes on disk. Take them back with: fixpoint undo");
    const result = await runShellCommand(this.command, { limitMs: this.limitMs, onInterrupt });
    if (!result.passed) this.lastFailure = endOf(result);
    return result.passed;
  }

  /** Runs work whose changes stand or fall together. */
  async allOrNothing<Result>(
    destination: Destination,
    work: (destination: Destination) => Promise<Result>,
  ): Promise<Result> {
    const copy = new WorkingCopy(destination);
    const result = await work(copy);
    if (copy.changes.length === 0 || (await this.passes("with the changes"))) return result;
    await copy.switchTo([]);
    const stuck = copy.changes.map(
      ({ path }) => `\n${nameOf(path)} could not be restored. ${copy.faults.get(path)!.reason}`,
    );
    throw new RejectedChanges(
      `The test command fails with the changes, so they were taken back.${this.lastFailure}${stuck.join("")}`,
    );
  }
}
