import type { Command } from "commander";
import { type LintFlags, addLintOptions, examples } from "../options.js";

export function addCheckCommand(program: Command): void {
  addLintOptions(program.command("check"), { writes: false })
    .description("report problems and write nothing")
    .addHelpText(
      "after",
      examples({
        "fixpoint check src": "list the problems in a folder",
        "fixpoint check -f json -o report.json": "save them for another tool",
        "fixpoint check --max-warnings 0": "fail on warnings too",
      }),
    )
    .action(async (paths: string[], flags: LintFlags) =>
      (await import("../run-lint.js")).runLint(paths, flags, { fix: false }),
    );
}
