import fs from "node:fs";
import type { Command } from "commander";
import { nearestName } from "../../engine/nearest-name.js";
import { UserError } from "../../engine/user-error.js";
import { type LintFlags, addLintOptions } from "../options.js";

/** `fixpoint chekc` arrives here as a path. */
function refuseMistypedCommand(word: string | undefined, commands: string[]): void {
  if (word === undefined || !/^[a-z]+$/iu.test(word) || fs.existsSync(word)) return;
  if (commands.includes(word)) throw new UserError(`Put the command before its options: fixpoint ${word} [options]`);
  const nearest = nearestName(word, [...fs.readdirSync("."), ...commands]);
  if (nearest !== undefined && commands.includes(nearest)) {
    throw new UserError(`There is no command or path "${word}". Did you mean "fixpoint ${nearest}"?`);
  }
}

/** With no command, fixpoint reads its arguments as ESLint does: it checks, or with `--fix` it fixes. */
export function addDefaultCommand(program: Command): void {
  const commands = program.commands.map(command => command.name());
  addLintOptions(program.command("(default)", { isDefault: true, hidden: true }), { writes: true })
    .option("--fix", "apply safe fixes")
    .action(async (paths: string[], flags: LintFlags & { fix?: boolean }) => {
      refuseMistypedCommand(paths[0], commands);
      const fix = Boolean(flags.fix || flags.diff);
      const writing = (["test", "commit", "suggestion", "suppress"] as const).find(name => flags[name] !== undefined);
      if (writing && !fix) throw new UserError(`--${writing} is for a run that writes. Use: fixpoint fix --${writing}`);
      await (await import("../run-lint.js")).runLint(paths, flags, { fix });
    });
}
