import type { Command } from "commander";
import { type LintFlags, addLintOptions, examples } from "../options.js";

export function addFixCommand(program: Command): void {
  addLintOptions(program.command("fix"), { writes: true })
    .description("apply safe fixes until none is left")
    .addHelpText(
      "after",
      examples({
        "fixpoint fix src test": "fix two folders",
        "fixpoint fix --diff": "show the changes and write nothing",
        "fixpoint fix --only no-var,prefer-const": "take one step at a time",
        "fixpoint fix --preset layout": "restyle the code",
        'fixpoint fix --unsafe --test "npm test"': "keep what the tests allow",
        "fixpoint fix --commit": "make one commit for each rule",
      }),
    )
    .action(async (paths: string[], flags: LintFlags) =>
      (await import("../run-lint.js")).runLint(paths, flags, { fix: true }),
    );
}
