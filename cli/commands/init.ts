import { type Command, Option } from "commander";
import { addWritingOptions, examples, repeated } from "../options.js";
import type { InitFlags } from "../run-init.js";

export function addInitCommand(program: Command): void {
  const command = program
    .command("init")
    .summary("write the config that the code already follows")
    .description("Read the code, and write an eslint.config.mjs with the rules that it clearly follows.")
    .argument("[paths...]", "files, folders or globs to learn from (default: this folder)")
    .addOption(
      new Option("--extend", "print the rules that the existing config could add at no cost").conflicts([
        "diff",
        "test",
      ]),
    )
    .option("--ignore-pattern <glob>", "leave out these files, in the config too (repeatable)", repeated);
  addWritingOptions(command)
    .addHelpText(
      "after",
      examples({
        "fixpoint init": "infer a config for this folder",
        "fixpoint init --diff src": "show the config that src follows, and write nothing",
        "fixpoint init --extend": "find more rules for the config that you have",
      }),
    )
    .action(async (paths: string[], flags: InitFlags) => (await import("../run-init.js")).runInit(paths, flags));
}
