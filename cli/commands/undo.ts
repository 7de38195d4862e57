import type { Command } from "commander";
import { plural } from "../../engine/plural.js";
import { printable } from "../../engine/printable.js";
import { EXIT } from "../exit-status.js";
import { nameOf, stdout } from "../terminal.js";

async function undo(): Promise<void> {
  const [{ undoLastRun }, { announceWait }] = await Promise.all([
    import("../../engine/workspace/undo.js"),
    import("../destination.js"),
  ]);
  const outcome = await undoLastRun(process.cwd(), { onWait: announceWait });
  if (!outcome) return stdout.line("Nothing to undo.");
  const { restored, refused } = outcome;
  stdout.line(`Restored ${plural(restored.length, "file")}.`);
  for (const { path, reason } of refused) {
    stdout.line(`${nameOf(path)}  ${stdout.colors.red("not restored.")} ${printable(reason)}`);
  }
  if (refused.length > 0) process.exitCode = EXIT.problems;
}

export function addUndoCommand(program: Command): void {
  program
    .command("undo")
    .summary("restore what the last writing run changed")
    .description(
      "Restore what the last writing run changed. A file that was edited since is left alone, and its original is kept.",
    )
    .action(undo);
}
